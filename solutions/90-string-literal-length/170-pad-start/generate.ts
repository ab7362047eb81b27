import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, pick, literal }) => {
  const frame = text('0147af 🎬', 0, 16)
  const width = int(0, 24)
  const char = pick(['0', ' ', '.', '🎥'])
  const padded = char.repeat(Math.max(0, width - [...frame].length)) + frame
  return { type: `PadStart<${literal(frame)}, ${width}, ${literal(char)}>`, expected: literal(padded) }
}
