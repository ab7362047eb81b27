import type { Generate } from 'typedrill'
import { FAMILIES, trickyPair } from '../../assignable.ts'

export const generate: Generate = ({ pick, some, chance, feature, properties, object, union, each }) => {
  if (chance(0.03)) return { type: `OmitByType<{ a: 1 | undefined; b: never; c?: 1 | null }, ${each(['number', 'never', '1 | undefined', 'unknown'])}>` }
  if (chance(0.1)) {
    const [type, target] = trickyPair({ pick, feature })
    return { type: `OmitByType<{ at: ${type} }, ${target}>` }
  }
  const types = some([...FAMILIES, ['never', 'unknown', 'boolean']], 1, chance(0.3) ? 2 : 1).flat()
  const all = properties(0, 4, { value: () => pick(types) })
  const held = all.map(({ type }) => type)
  const target = union([...some(held, 0, 1), ...some(types, 1, 2), ...some(['undefined'], 0, 1)])
  for (const { key, type, optional } of all) {
    if (!optional && target.includes(type)) feature(`named type under a ${key.kind} key`)
    if (optional && target.includes(type))
      feature(`named type of an optional key, undefined ${target.includes('undefined')}`)
    if (/^(never|unknown|null|undefined|boolean)$/.test(type)) feature(`${type}, named ${target.includes(type)}`)
  }
  return { type: `OmitByType<${object(all, { named: true })}, ${target}>` }
}
