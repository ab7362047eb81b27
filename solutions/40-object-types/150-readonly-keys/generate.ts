import type { Generate } from 'typedrill'

export const generate: Generate = ({ chance, feature, properties, object, union, anyValue }) => {
  const all = properties(0, 4, { value: anyValue }).map((one) => ({
    ...one,
    readonly: chance(0.5),
  }))
  const expected = union(all.filter(({ readonly }) => readonly).map(({ key }) => key.type))
  for (const { readonly, optional, type } of all)
    if (/^(any|unknown|never)$/.test(type)) feature(`${type}, readonly ${readonly}, optional ${optional}`)
  if (chance(0.85)) return { type: `ReadonlyKeys<${object(all, { named: true })}>`, expected }
  const accessors = all.map(
    ({ key: { source }, readonly, type }) =>
      `get ${source}(): ${type}${readonly ? '' : `; set ${source}(to: ${type})`}`,
  )
  feature(`accessors: ${[...new Set(all.map(({ readonly }) => readonly))]}`)
  return { type: `ReadonlyKeys<{ ${accessors.join('; ')} }>`, expected }
}
