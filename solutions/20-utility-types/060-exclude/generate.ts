import type { Generate } from 'typedrill'

/** In each family, some types are assignable to others. */
const families = [
  ["'bus'", "'bus stop'", "''", "'12'", '`bus${string}`', 'string'],
  ['0', '12', '12n', 'number', 'bigint', 'symbol'],
  ['true', 'false', 'boolean', 'null', 'undefined'],
  ["{ by: 'bus' }", "{ by: 'bus'; route: 12 }", "{ by: 'bus' | 'tram' }", "{ by?: 'bus' }", '{ by: string }'],
  ['[1, 2]', '[]', 'number[]', 'readonly number[]', '{ length: number }'],
  ['() => void', '(stop: string) => number', 'Function', 'Date', 'object'],
]

export const generate: Generate = ({ pick, some, chance, union }) => {
  const members = some(families, 1, 2).flat()
  const unwanted = chance(0.08) ? pick(['unknown', '{}']) : union(some(members, 0, 3))
  return { type: `MyExclude<${union(some(members, 1, 5))}, ${unwanted}>` }
}
