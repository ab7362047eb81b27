import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, some, properties, object, member, union, among, group, given, feature, otherKey, each, chance }) => {
  const all = properties(1, 3, { value: () => member() })
  const picked = some(all, 1, 2)
  const names = picked.map(({ key }) => key.type)
  const values = picked.flatMap(({ type, optional }) => (optional ? [type, 'undefined'] : [type]))
  const row = object(all, { named: true })
  const listOf = (rows: string) => given(`declare const rows: ${pick(['', 'readonly '])}${group(rows)}[]`)
  const call = (rows: string, key = union(names)) => `pluck(${rows}, ${given(`declare const key: ${key}`)})`
  
  const kind = pick(['plain', 'plain', 'plain', 'union', 'tuple', 'indexed', 'stranger', 'partly there', 'wide key', 'no list'])
  feature(kind)
  if (kind === 'stranger') return { use: call(listOf(row), union(among(names.slice(1), otherKey(all.map(({ key }) => key))))), refused: true }
  if (kind === 'partly there') return { use: call(listOf(`${row} | ${each(['{ felled: true }', 'null', 'undefined'])}`)), refused: true }
  if (kind === 'wide key') return { use: call(listOf(row), 'string'), refused: true }
  if (kind === 'no list' && chance(0.5)) return { use: call(given(`declare const rows: ${each(['ArrayLike', 'Set', 'Promise'])}<${row}>`)), refused: true }
  if (kind === 'no list') return { use: call(given(`declare const row: ${row}`)), refused: true }
  if (kind === 'indexed') {
    const [index, type] = [pick(['string', 'number']), member()]
    return { call: call(listOf(`{ [key: ${index}]: ${type} }`), pick([index, index === 'string' ? "'oak'" : '3'])), expected: `${group(type)}[]` }
  }
  if (kind === 'union') {
    const other = object(picked.map((property) => ({ ...property, type: 'URIError', optional: false })))
    return { call: call(listOf(`${row} | ${other}`)), expected: `(${union([...values, 'URIError'])})[]` }
  }
  return { call: call(kind === 'tuple' ? given(`declare const rows: readonly [${row}]`) : listOf(row)), expected: `(${union(values)})[]` }
}
