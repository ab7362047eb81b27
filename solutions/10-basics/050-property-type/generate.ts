import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, chance, properties, object, union, among, each, anyValue, otherKey }) => {
  const all = properties(1, 4, {
    keys: ['plain', 'built-in', 'inherited', 'quoted', 'number'],
    value: anyValue,
  })
  const type = object(all, { named: true })
  const names = all.map(({ key }) => key.type)
  if (chance(0.2)) {
    const stranger = chance(0.15) ? each(['string', 'number']) : otherKey(all.map(({ key }) => key))
    return { use: `type Try = PropertyType<${type}, ${union(among(some(names, 0, 2), stranger))}>`, refused: true }
  }
  return { type: `PropertyType<${type}, ${union(some(names, 1, 3))}>` }
}
