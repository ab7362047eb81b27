import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, literal }) => {
  const answer = text('AEORST -🦉', 0, 38)
  const { length } = [...answer]
  const squares = int(Math.max(0, length - 1), length + 1)
  return { type: `HasLength<${literal(answer)}, ${squares}>`, expected: literal(squares === length) }
}
