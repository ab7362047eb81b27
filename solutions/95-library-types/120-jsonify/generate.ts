import type { Generate } from 'typedrill'

/** A type, what it is written as, and whether it may be unwritable. */
type Sample = { source: string; written: string[]; lost?: boolean }

const LEAVES: Sample[] = [
  ...['string', 'number', 'boolean', 'null', "'Tryfan'", '0', 'false'].map((source) => ({ source, written: [source] })),
  { source: 'Date', written: ['string'] },
  ...['undefined', 'symbol', '(() => void)', '((id: number) => string)', '(new () => Date)', '(abstract new (id: 1) => Date)'].map((source) => ({ source, written: [], lost: true })),
]
const COLLECTIONS = ['Set<1>', 'ReadonlySet<string>', 'Map<string, 1>', 'ReadonlyMap<1, Date>']

export const keep = 90

export const generate: Generate = ({ int, pick, keys, tuple, union, among, flat, feature, chance, lookalike, object, each }) => {
  const fateOf = ({ written, lost }: Sample) => (!lost ? 'always' : written.length > 0 ? 'sometimes' : 'never')
  const inList = (one: Sample) => union([...one.written, ...(one.lost ? ['null'] : [])])
  const sample = (depth: number): Sample => {
    const kind = depth === 0 ? 'leaf' : pick(['object', 'object', 'object', 'array', 'tuple', 'union', 'toJSON', 'collection'])
    const inner = () => sample(int(0, depth - 1))
    if (kind === 'leaf') return chance(0.25) ? joined(pick(LEAVES)) : pick(LEAVES)
    if (kind === 'collection' && chance(0.5)) {
      const members = lookalike()
      return { source: object(members), written: [object(members.filter(({ type }) => !type.includes('=>')))] }
    }
    if (kind === 'collection') return { source: pick(COLLECTIONS), written: ['{}'] }
    if (kind === 'union') return joined(inner())
    if (kind === 'toJSON') {
      const result = inner()
      // `JSON.stringify` calls no second `toJSON` on what the first returns.
      if (/Date|toJSON/.test(result.source) && !/^(readonly )?\[.*\]$/.test(result.source)) return result
      feature(`toJSON, ${fateOf(result)} written, at ${depth}`)
      return { ...result, source: `{ km: 1; toJSON(${pick(['', 'key: string', 'key?: string'])}): ${result.source} }` }
    }
    if (kind === 'array') {
      const item = inner()
      feature(`array, ${fateOf(item)} written`)
      return { source: `${pick(['', 'readonly '])}(${item.source})[]`, written: [`(${inList(item)})[]`] }
    }
    if (kind === 'tuple') {
      const members: Sample[] = []
      const item = () => members[members.push(members.length === 0 ? inner() : sample(0)) - 1]?.source ?? ''
      const { source, items } = tuple(0, 3, { item, rest: 'anywhere' })
      return { source, written: [`[${members.map((one, at) => (items[at]?.kind === 'rest' ? `...(${inList(one)})[]` : inList(one))).join(', ')}]`] }
    }
    const fields = keys(0, 3).map((key) => {
      const [value, optional] = [inner(), chance(0.25)]
      feature(`${optional ? 'optional' : 'required'} key, ${fateOf(value)} written`)
      feature(`${key.kind} key, ${fateOf(value)} written`)
      if ((optional || value.lost) && value.written.includes('null')) feature(`null in a key that is optional: ${optional}`)
      const isKept = key.kind !== 'symbol' && value.written.length > 0
      return {
        source: `${pick(['', '', 'readonly '])}${key.source}${optional ? '?' : ''}: ${value.source}`,
        written: isKept ? [`${key.source}${optional || value.lost ? '?' : ''}: ${union(value.written)}`] : [],
      }
    })
    return { source: `{ ${fields.map(({ source }) => source).join('; ')} }`, written: [`{ ${fields.flatMap(({ written }) => written).join('; ')} }`] }
  }
  const joined = (one: Sample): Sample => {
    const other = pick(LEAVES)
    // `{}` takes in every other type, so a union with it has no one spelling.
    if (one.written.some((type) => /^\{ *\}$/.test(type))) return one
    return { source: union(among([one.source], other.source)), written: [...one.written, ...other.written], lost: Boolean(one.lost || other.lost) }
  }
  if (chance(0.02)) return { type: `Jsonified<${each(['{ (): void }', 'Set<1>', 'Map<1, 2>', '1[]'])} & { toJSON(): 7 }>`, expected: '7' }
  const { source, written } = sample(int(0, 3))
  return { type: flat(`Jsonified<${source}>`), expected: union(written) }
}
