import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, pick, feature, size, literal, anyMember }) => {
  const long = [...Array(size('members', 0, 0, 30)).keys()]
  if (long.length > 0) return { type: `Push<${literal(long)}, 0>`, expected: literal([...long, 0]) }
  const { source, items } = tuple(0, 3, { item: anyMember })
  const types = items.map(({ type }) => type)
  const added = pick([anyMember(), anyMember(), ...types.slice(0, 1)])
  feature(`adds ${/^(any|never|unknown|undefined|boolean|\[\])$/.exec(added)?.[0]}, again ${types.includes(added)}`)
  return { type: `Push<${source}, ${added}>`, expected: `[${[...types, added].join(', ')}]` }
}
