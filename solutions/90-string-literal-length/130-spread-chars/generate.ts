import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const code = text('ABF0149*# 🍫', 0, 20)
  return { type: `Parameters<CharArgs<${literal(code)}>>`, expected: literal([...code]) }
}
