import type { Generate } from 'typedrill'

export const keep = 24

export const generate: Generate = ({ int, pick, feature, literal }) => {
  const lives = pick([0, 1, 10, 11, 20, 100, 101, 110, 190, 200, int(0, 30), int(0, 200)])
  feature(`ends in ${lives % 10}`)
  feature(`${String(lives).length} digits, ${String(lives).replace(/[2-9]/g, 'n').replace(/^1(?=.n)/, 'n')}`)
  return { type: `Decrement<${lives}>`, expected: lives === 0 ? 'never' : literal(lives - 1) }
}
