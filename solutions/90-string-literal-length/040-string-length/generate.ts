import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const name = text('abeLNZ09 .-é🚆', 0, 40)
  return { type: `StringLength<${literal(name)}>`, expected: literal([...name].length) }
}
