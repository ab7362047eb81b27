import type { Generate } from 'typedrill'
import { trickyPair } from '../../assignable.ts'

export const keep = 110

export const generate: Generate = ({ tuple, member, pick, size, feature, chance }) => {
  if (chance(0.1)) {
    const [type, target] = trickyPair({ pick, feature })
    return { type: `Filter<[${type}], ${target}>` }
  }
  const wanted = pick(['string', 'number', 'boolean', 'true', 'string | null', 'string | number', 'undefined', 'null', '0 | 7', 'object', '{}', 'unknown[]', 'readonly unknown[]', '{ length: number }', 'unknown', 'any'])
  const item = (): string => member({ also: ['any', 'unknown', 'never'], without: ['object', 'function'] })
  const length = size('members', 0, 4, 40)
  const { source, items } = tuple(length, length, { item })
  for (const { type } of items) if (/^(any|never|unknown|boolean)$|\|/.test(type)) feature(type)
  return { type: `Filter<${source}, ${wanted}>` }
}
