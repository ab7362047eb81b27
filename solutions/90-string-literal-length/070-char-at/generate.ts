import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, pick, literal }) => {
  const mode = text('rwxds-07 📁', 0, 40)
  const chars = [...mode]
  const index = pick([int(0, chars.length), int(0, chars.length), int(-3, 40)])
  const found = chars[index]
  return { type: `CharAt<${literal(mode)}, ${index}>`, expected: found === undefined ? 'undefined' : literal(found) }
}
