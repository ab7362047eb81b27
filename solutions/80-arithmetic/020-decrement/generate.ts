import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, literal }) => {
  const lives = int(0, 150)
  return { type: `Decrement<${lives}>`, expected: lives === 0 ? 'never' : literal(lives - 1) }
}
