import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, pick, literal }) => {
  const frame = text('0147af 🎬', 0, 16)
  // Too long a string is left to the written cases: an answer that misses it runs to the recursion limit each time.
  const missing = int(0, 12)
  const char = pick(['0', ' ', '.', '🎥'])
  const width = [...frame].length + missing
  return { type: `PadStart<${literal(frame)}, ${width}, ${literal(char)}>`, expected: literal(char.repeat(missing) + frame) }
}
