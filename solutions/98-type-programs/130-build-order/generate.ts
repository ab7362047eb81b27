import type { Generate } from 'typedrill'

const names = ['core', 'db', 'api', 'ui', 'ui-kit', '@shop/ui', 'app', 'length', 'constructor']
const outside = ['react', 'toString', 'ui']

export const generate: Generate = ({ list, pick, some, chance, size, feature, union, literal }) => {
  const others = [...'cdefghijkl'].slice(0, size('needs', 0, 0, 10))
  if (others.length > 0) return { type: `BuildOrder<{ a: ${literal([...others, 'b'])}; b: [] }>`, expected: "['b', 'a']" }
  const ring = Array.from({ length: size('a cycle', 0, 0, 30) }, (_, at) => `p${at}: ['p${(at + 1) % 30}']`)
  if (ring.length > 0) return { type: `BuildOrder<{ ${ring.join('; ')} }>`, expected: 'never' }
  const chain = Array.from({ length: size('stages', 0, 0, 30) }, (_, at) => `p${at}`)
  const packages = chain.length > 0 ? chain : some(names, 0, 5)
  // Most tables point only at earlier packages, and so have no cycle.
  const tangled = chance(0.25)
  const needsOf = (at: number): string[] => {
    const inside = packages.slice(0, tangled ? undefined : at)
    return list(() => pick([pick(outside.filter((name) => !packages.includes(name))), ...inside, ...inside]), 0, 3)
  }
  const needs = new Map(packages.map((name, at) => [name, chain.length > 0 ? chain.slice(0, at).slice(-1) : needsOf(at)]))
  const stage = (name: string, path: string[]): number => {
    if (path.includes(name)) return Number.POSITIVE_INFINITY
    const below = needs.get(name)?.map((need) => stage(need, [...path, name]))
    return below ? Math.max(-1, ...below) + 1 : -1
  }
  const stages = packages.map((name) => stage(name, []))
  const last = Math.max(-1, ...stages)
  feature(`stages ${stages.toSorted().slice(0, 4)}`)
  const fixed = (): string => (chance(0.15) ? 'readonly ' : '')
  const table = some([...needs], needs.size, needs.size).map(([name, own]) => `${fixed()}${literal(name)}: ${fixed()}${literal(own)}`)
  const members = (at: number): string => union(packages.filter((_, place) => stages[place] === at).map(literal))
  return {
    type: `BuildOrder<{ ${table.join('; ')} }>`,
    expected: Number.isFinite(last) ? `[${Array.from({ length: last + 1 }, (_, at) => members(at)).join(', ')}]` : 'never',
  }
}
