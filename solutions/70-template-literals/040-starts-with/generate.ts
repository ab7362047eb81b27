import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  const prefix = text('Aa_', 0, 3)
  const name = pick([prefix, text('Aa_', 0, 2)]) + text('Aa_1', 0, 6)
  return { type: `StartsWith<${literal(name)}, ${literal(prefix)}>`, expected: literal(name.startsWith(prefix)) }
}
