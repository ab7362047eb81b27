import type { Generate } from 'typedrill'

type Drawn = { type: string; paths: string[] }

const leaves = ['Date', '{}', '{ (): void; calls: number }']

export const generate: Generate = ({ int, pick, chance, size, properties, object, value, feature, union, literal, lookalike, keys }) => {
  const draw = (depth: number, most: number): Drawn => {
    if (depth <= 0) return { type: pick([value({ only: ['primitive', 'literal', 'nullish', 'nullable', 'function'] }), pick(leaves)]), paths: [] }
    const inner: Drawn[] = []
    const next = (): string => inner[inner.push(draw(most > 1 ? int(0, depth - 1) : depth - 1, most)) - 1]?.type ?? ''
    const all = properties(1, most, { keys: most > 1 ? ['plain', 'built-in', 'number', 'symbol'] : ['plain'], value: next })
    const paths = all.flatMap(({ key, optional }, at) => {
      const below = inner[at]?.paths ?? []
      if (below.length > 0) feature(`below a ${key.kind} key, optional ${optional}`)
      return key.kind === 'symbol' ? [] : [key.source, ...below.map((path) => `${key.source}.${path}`)]
    })
    const other = chance(0.3) ? pick([draw(1, 2), { type: pick(['null', 'undefined', 'string', 'Date']), paths: [] }]) : undefined
    return { type: union([object(all, { named: true }), ...(other ? [other.type] : [])]), paths: [...paths, ...(other?.paths ?? [])] }
  }
  if (chance(0.05)) {
    const members = chance(0.2) ? keys(1, 1, ['inherited']).map((key) => ({ key, readonly: false, optional: false, type: '() => never' })) : lookalike()
    return { type: `Paths<{ at: ${object(members)} }>`, expected: union(["'at'", ...members.map(({ key }) => `'at.${key.source}'`)]) }
  }
  if (chance(0.05)) {
    const laps = pick(['number[]', 'readonly string[]', '[1, 2]', 'readonly [1]', '[]', 'number[] | null'])
    return { type: `Exclude<Paths<{ laps${pick(['', '?'])}: ${laps} }>, \`laps.\${number}\`>`, expected: "'laps'" }
  }
  const depth = size('depth', 0, 3, 5)
  const { type, paths } = draw(depth, depth > 3 ? 1 : 2)
  return { type: `Paths<${type}>`, expected: union(paths.map(literal)) }
}
