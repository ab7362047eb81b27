import type { Generate } from 'typedrill'

export const keep = 60

export const generate: Generate = ({ phrase, int, pick, size, feature, literal }) => {
  const length = size('length', 0, 12, 40)
  const answer = phrase(length, length)
  const squares = Math.min(40, Math.max(0, pick([length, length, length, length - 1, length + 1, answer.length, length + 10, 0, 40, int(0, 40)])))
  feature(`${Math.min(length, 2)} in ${Math.min(squares, 2)}, ${Math.sign(squares - length)}`)
  return { type: `HasLength<${literal(answer)}, ${squares}>`, expected: literal(squares === length) }
}
