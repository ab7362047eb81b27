import type { Generate } from 'typedrill'

/** In each family, some types are assignable to others. */
const families = [
  ['string', "'NW'", "'NW' | 'SE'", 'string | null', 'string | undefined'],
  ['number', '0', 'string | number', 'number | null | undefined', 'bigint'],
  ['boolean', 'true', 'null', 'undefined', 'never', 'unknown', 'any'],
  ['number[]', 'readonly number[]', '[7]', '{ length: number }', 'object'],
  ['() => void', '(at: number) => string', 'Function', 'Date', '{}'],
  ['{ id: number }', '{ id: 7; at: Date }', '{ id?: number }', '{ id: number } | null'],
]

export const generate: Generate = ({ pick, some, chance, feature, properties, object, union }) => {
  const types = some(families, 1, chance(0.3) ? 2 : 1).flat()
  const all = properties(0, 4, { value: () => pick(types) })
  const held = all.map(({ type }) => type)
  const target = union([...some(held, 0, 1), ...some(types, 1, 2), ...some(['undefined'], 0, 1)])
  for (const { key, type, optional } of all) {
    if (!optional && target.includes(type)) feature(`named type under a ${key.kind} key`)
    if (optional && target.includes(type))
      feature(`named type of an optional key, undefined ${target.includes('undefined')}`)
    if (/^(never|unknown|null|undefined|boolean)$/.test(type)) feature(`${type}, named ${target.includes(type)}`)
  }
  return { type: `PickByType<${object(all, { named: true })}, ${target}>` }
}
