import type { Generate } from 'typedrill'

/** In each family, some types are assignable to others. */
const families = [
  ["'pen'", "'pencil'", "''", "'8'", '`pen${string}`', 'string'],
  ['0', '8', '8n', 'number', 'bigint', 'symbol'],
  ['true', 'false', 'boolean', 'null', 'undefined'],
  ["{ kind: 'dot' }", "{ kind: 'dot'; size: 8 }", "{ kind: 'dot' | 'line' }", "{ kind?: 'dot' }", '{ kind: string }'],
  ['[1, 2]', '[]', 'number[]', 'readonly number[]', '{ length: number }'],
  ['() => void', '(x: number) => string', 'Function', 'Date', 'object'],
]

export const generate: Generate = ({ pick, some, chance, union }) => {
  const members = some(families, 1, 2).flat()
  const wanted = chance(0.08) ? pick(['unknown', '{}', 'never']) : union(some(members, 1, 3))
  return { type: `MyExtract<${union(some(members, 1, 5))}, ${wanted}>` }
}
