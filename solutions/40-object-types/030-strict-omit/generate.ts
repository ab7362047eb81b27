import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, properties, object, union, among, each, anyValue, otherKey }) => {
  const all = properties(0, 4, { value: anyValue })
  const type = object(all, { named: true })
  const names = some(all, 0, 3).map(({ key }) => key.type)
  if (chance(0.2)) {
    const stranger = chance(0.15) ? each(['string', 'number']) : otherKey(all.map(({ key }) => key))
    feature(`stranger alone ${names.length === 0}`)
    return { use: `type Try = StrictOmit<${type}, ${union(among(names, stranger))}>`, refused: true }
  }
  return {
    type: `StrictOmit<${type}, ${union(names)}>`,
    expected: object(all.filter(({ key }) => !names.includes(key.type))),
  }
}
