import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const warning = text('aeorFW05 .°\n🌧', 0, 200)
  return { type: `StringLength<${literal(warning)}>`, expected: literal([...warning].length) }
}
