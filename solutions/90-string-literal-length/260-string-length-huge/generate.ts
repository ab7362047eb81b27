import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, literal }) => {
  const font = text('AQgw09+/🔤', 1, 12).repeat(int(0, 200)) + text('AQgw09=', 0, 9)
  return { type: `StringLength<${literal(font)}>`, expected: literal([...font].length) }
}
