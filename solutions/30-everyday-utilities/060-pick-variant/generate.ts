import type { Generate, Property } from 'typedrill'

const kinds = ["'post'", "'posted'", "'Post'", "'reposted'", "'length'", "''"]

export const generate: Generate = ({ pick, some, chance, list, feature, value, properties, object, union }) => {
  const tags = list(() => pick(kinds), 1, 4)
  const held = (): string => (chance(0.25) ? pick([pick(tags), `{ kind: ${pick(tags)} }`]) : value())
  const members = tags.map((type) => {
    const tag: Property = {
      key: { kind: 'plain', source: 'kind', type: "'kind'" },
      readonly: chance(0.2),
      optional: false,
      type,
    }
    if (tag.readonly) feature('readonly kind')
    return object([tag, ...properties(0, 2, { value: held })], { named: true })
  })
  const absent = kinds.filter((kind) => !tags.includes(kind))
  if (chance(0.1))
    return { use: `const lost: Variant<${union(members)}, ${pick(absent)}> = JSON.parse('{}')`, refused: true }
  const wanted = some([...new Set(tags)], 1, 3)
  feature(`${wanted.length} kinds match ${tags.filter((tag) => wanted.includes(tag)).length} members`)
  return { type: `Debug<Variant<${union(members)}, ${union(wanted)}>>` }
}
