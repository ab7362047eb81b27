import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, properties, object, value, union, chance }) => {
  if (chance(0.01)) return { type: 'KeysOfUnion<{ (): void; calls: 2 } | { id: 1 }>', expected: "'calls' | 'id'" }
  const members = list(() => properties(0, 2, { value: () => value({ also: ['never', 'any'] }) }), 0, 3)
  const keys = members.flat().map(({ key }) => key.type)
  return { type: `KeysOfUnion<${union(members.map((one) => object(one, { named: true })))}>`, expected: union(keys) }
}
