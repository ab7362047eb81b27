import type { Generate, Tuple } from 'typedrill'

export const keep = 90

export const generate: Generate = ({ tuple, member, size, feature, anyMember }) => {
  const long = size('members', 0, 0, 40)
  const draw = (fewer: number): Tuple => (long > 0 ? tuple(long - fewer, long - fewer, { item: () => member({ only: ['literal'] }) }) : tuple(0, 3, { item: anyMember }))
  const [a, b] = [draw(0), draw(1)]
  feature(`${a.items.length} and ${b.items.length}`)
  feature(`readonly ${[a.readonly, b.readonly]}`)
  const pairs = a.items.slice(0, b.items.length).map(({ type }, at) => [type, b.items[at]?.type ?? ''])
  // `Equal` tells a pair with a named type in it, written out twice, from the same pair used twice.
  if (long === 0 && new Set(pairs.map(String)).size < pairs.length) return { type: `Zip<${a.source}, []>`, expected: '[]' }
  for (const pair of pairs) feature(pair.map((type) => /^(never|undefined|any)$/.exec(type)?.[0]).join())
  return { type: `Zip<${a.source}, ${b.source}>`, expected: `[${pairs.map((pair) => `[${pair.join(', ')}]`).join(', ')}]` }
}
