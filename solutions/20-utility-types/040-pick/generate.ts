import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, some, union, among, chance, each, anyValue, otherKey }) => {
  const all = properties(0, 4, { value: anyValue })
  const picked = some(all, 0, 3)
  const type = object(all, { named: true })
  const names = picked.map(({ key }) => key.type)
  if (chance(0.15)) {
    const stranger = chance(0.15) ? each(['string', 'number']) : otherKey(all.map(({ key }) => key))
    return { use: `type Try = MyPick<${type}, ${union(among(names, stranger))}>`, refused: true }
  }
  return { type: `MyPick<${type}, ${union(names)}>` }
}
