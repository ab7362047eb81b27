import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const query = text(' \t\n\r', 0, 10) + text('SEL1*; \t\n', 0, 20)
  return { type: `TrimStart<${literal(query)}>`, expected: literal(query.trimStart()) }
}
