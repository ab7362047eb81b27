import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, chance, anyMember }) => {
  const readonly = chance(0.3) ? 'readonly ' : ''
  if (chance(0.02)) return { type: `First<${readonly}[]>`, expected: 'never' }
  const first = anyMember()
  const { source, items } = tuple(0, 3, { item: anyMember, readonly: false, optional: true, rest: 'anywhere' })
  return { type: `First<${readonly}[${first}${items.length > 0 ? ', ' : ''}${source.slice(1)}>`, expected: first }
}
