import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, value, properties, object, union, among, each, otherKey }) => {
  // A union of objects and primitives comes out differently when a key is in two parts of an intersection.
  const all = properties(0, 4, { value: () => value({ without: ['union'], also: ['any', 'unknown'] }) })
  const type = object(all, { named: true })
  const named = some(all, 0, 3)
  const names = named.map(({ key }) => key.type)
  if (chance(0.15)) {
    const stranger = chance(0.15) ? each(['string', 'number']) : otherKey(all.map(({ key }) => key))
    feature(`stranger alone ${names.length === 0}`)
    return { use: `type Try = PartialByKeys<${type}, ${union(among(names, stranger))}>`, refused: true }
  }
  for (const one of all) {
    const role = named.includes(one) ? 'named' : 'other'
    feature(`${role} ${one.key.kind} key`)
    feature(`${role}, optional ${one.optional}, readonly ${one.readonly}`)
    feature(`${role}, optional ${one.optional}, with ${one.type.match(/null|undefined$/g)}`)
  }
  return {
    type: `Debug<PartialByKeys<${type}, ${union(names)}>>`,
    expected: object(all.map((one) => (named.includes(one) ? { ...one, optional: true } : one))),
  }
}
