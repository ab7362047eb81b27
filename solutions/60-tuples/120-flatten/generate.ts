import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, member, pick, chance, size, feature, given }) => {
  const leaves: string[] = []
  const leaf = (): string => {
    const type = pick([member({ without: ['array', 'tuple', 'union'], also: ['unknown'] }), pick(['1', "'day' | 'night'", given('type Holder = { items: [1, [2]] }'), given('type Like = { 0: 1; length: 1 }')])])
    leaves.push(type)
    return type
  }
  const nest = (depth: number): string => tuple(0, depth > 1 ? 3 : 2, { item: () => (depth > 0 && chance(0.45) ? nest(depth - 1) : leaf()) }).source
  const [deep, wide] = [size('depth', 0, 0, 19), size('members', 0, 0, 20)]
  const source = deep > 0 ? `${'['.repeat(deep)}${leaf()}${']'.repeat(deep)}` : wide > 0 ? tuple(wide, wide, { item: leaf }).source : nest(2)
  feature(`ends ${/\]*$/.exec(source)?.[0].length}, starts ${/^(\[|readonly )*/.exec(source)?.[0]}`)
  return { type: `Flatten<${source}>`, expected: `[${leaves.join(', ')}]` }
}
