import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const seat = text('ACFk0149 ö🛫', 0, 40)
  const last = [...seat].at(-1)
  return { type: `LastChar<${literal(seat)}>`, expected: last === undefined ? 'never' : literal(last) }
}
