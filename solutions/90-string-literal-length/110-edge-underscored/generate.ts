import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const column = text('__ab1 ', 0, 20)
  const expected = column.startsWith('_') || column.endsWith('_')
  return { type: `IsEdgeUnderscored<${literal(column)}>`, expected: literal(expected) }
}
