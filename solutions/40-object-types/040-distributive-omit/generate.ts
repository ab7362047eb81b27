import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, literal, properties, object, union, anyValue }) => {
  const pool = properties(1, 4, { value: anyValue })
  // A key of its own keeps each member apart from the others, whatever is removed.
  const members = some(['radius', 'side', 'angle', 'text'], 1, 3).map((name): Property[] => [
    { key: { kind: 'plain', source: name, type: literal(name) }, readonly: false, optional: false, type: '7' },
    ...some(pool, 1, 3),
  ])
  const [shared] = pool
  if (shared && chance(0.05)) {
    feature('a member with nothing left')
    const other = members[0]?.slice(0, 1) ?? []
    const type = `DistributiveOmit<${object([shared])} | ${object([shared, ...other])}, ${shared.key.type}>`
    return { type, expected: `{} | ${object(other)}` }
  }
  const names = some(
    pool.filter((one) => members.flat().includes(one)),
    0,
    3,
  ).map(({ key }) => key.type)
  for (const { key } of members.flat()) if (!names.includes(key.type)) feature(`a ${key.kind} key stays, of ${Math.min(names.length, 1)}`)
  for (const member of members)
    feature(`a member has ${member.filter(({ key }) => names.includes(key.type)).length} of ${names.length}`)
  return {
    type: `DistributiveOmit<${union(members.map((member) => object(member, { named: true })))}, ${union(names)}>`,
    expected: union(members.map((member) => object(member.filter(({ key }) => !names.includes(key.type))))),
  }
}
