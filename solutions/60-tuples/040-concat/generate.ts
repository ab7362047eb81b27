import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, member, pick, chance, group, size, literal, anyMember }) => {
  const long = [...Array(size('members', 0, 0, 20)).keys()]
  if (long.length > 0) return { type: `Concat<${literal(long)}, ${literal(long)}>`, expected: literal([...long, ...long]) }
  const first = tuple(0, 3, { item: anyMember })
  const types = first.items.map(({ type }) => type)
  const array = `${group(member())}[]`
  const { source } = tuple(0, 3, { item: () => (types.length > 0 && chance(0.3) ? pick(types) : anyMember()), optional: true, rest: 'anywhere' })
  const second = chance(0.15) ? `${pick(['', 'readonly '])}${array}` : source
  const added = second === source ? source.replace(/^(readonly )?\[|\]$/g, '') : `...${array}`
  return { type: `Concat<${first.source}, ${second}>`, expected: `[${[...types, added].filter(Boolean).join(', ')}]` }
}
