import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, pick, literal }) => {
  const handle = text('abmo_19 👍', 0, 36)
  const { length } = [...handle]
  const min = int(Math.max(0, length - 4), length + 1)
  const max = pick([min, min + 1, min + 3, 40])
  const expected = length >= min && length <= max
  return { type: `LengthBetween<${literal(handle)}, ${min}, ${max}>`, expected: literal(expected) }
}
