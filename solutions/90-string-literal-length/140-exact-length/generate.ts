import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, list, literal }) => {
  const answer = text('AEORST -🦉', 0, 38)
  const { length } = [...answer]
  const slots = list(() => int(Math.max(0, length - 1), length + 2), 1, 2)
  return { type: `HasLength<${literal(answer)}, ${slots.join(' | ')}>`, expected: literal(slots.includes(length)) }
}
