import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  const suffix = text('at_', 0, 3)
  const column = text('atT_', 0, 6) + pick([suffix, text('atT_', 0, 2)])
  return { type: `EndsWith<${literal(column)}, ${literal(suffix)}>`, expected: literal(column.endsWith(suffix)) }
}
