import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, some, pick, chance, member, properties, object, group, union, given, each }) => {
  if (chance(0.03)) return { type: `UnionToIntersection<${each(['boolean', '1 | 2', 'string | number', 'null | undefined'])}>`, expected: 'never' }
  if (chance(0.01)) {
    const parts = [...'abcdefghijkl'].map((key) => `{ ${key}: 1 }`)
    return { type: `keyof UnionToIntersection<${union(parts)}>`, expected: `keyof (${parts.join(' & ')})` }
  }
  if (chance(0.15)) {
    const type = member({ without: ['union', 'nullable', 'primitive'] })
    return { type: `UnionToIntersection<${type}>`, expected: type }
  }
  if (chance(0.15)) {
    const ways = some([['string', "'a'"], ['number', '1'], ['Date', 'new Date()']], 2, 3)
    const all = given(`declare const all: UnionToIntersection<${union(ways.map(([type]) => `(input: ${type}) => ${type}[]`))}>`)
    const [type, argument] = pick(ways)
    return { call: `${all}(${argument})`, expected: `${type}[]` }
  }
  const objects = list(() => given(`type Part = ${object(properties(1, 2, { keys: ['plain', 'number', 'symbol'], value: () => member() }))}`), 1, 3)
  const members = [...objects, ...some(['string', 'number', "'a'", "'b'", 'null', 'undefined', 'Date', 'string[]'], 0, 2)]
  // `string | 'a'` is only `string`.
  const distinct = members.filter((one) => !(one.startsWith("'") && members.includes('string')))
  return { type: `UnionToIntersection<${union(distinct)}>`, expected: distinct.map(group).join(' & ') }
}
