import type { Generate } from 'typedrill'

type Sample = { source: string; value: unknown }

export const generate: Generate = ({ int, pick, list, literal }) => {
  const leaves: Sample[] = [
    { source: 'string', value: 'cairn' },
    { source: 'number', value: 7 },
    { source: 'null', value: null },
    { source: 'Date', value: new Date(0) },
    { source: 'undefined', value: undefined },
    { source: '() => void', value: () => {} },
    { source: 'symbol', value: Symbol() },
    { source: 'Set<number>', value: new Set([1]) },
  ]
  const record = (depth: number): Sample => {
    const fields = list(() => sample(depth), 1, 4).map((field, index) => ({ ...field, key: `stile${index}` }))
    return {
      source: `{ ${fields.map(({ key, source }) => `${key}: ${source}`).join('; ')} }`,
      value: Object.fromEntries(fields.map(({ key, value }) => [key, value])),
    }
  }
  const sample = (depth: number): Sample => {
    if (depth === 0 || pick([true, false])) return pick(leaves)
    if (pick([true, false])) return record(depth - 1)
    const members = list(() => pick(leaves.slice(0, -1)), 0, 4)
    return { source: `[${members.map(({ source }) => source).join(', ')}]`, value: members.map(({ value }) => value) }
  }
  const typeOf = (json: unknown): string => {
    if (Array.isArray(json)) return `[${json.map(typeOf).join(', ')}]`
    if (json === null) return literal(null)
    if (typeof json !== 'object') return typeof json
    return `{ ${Object.entries(json).map(([key, value]) => `${key}: ${typeOf(value)}`).join('; ')} }`
  }
  const { source, value } = record(int(0, 3))
  return { type: `MergeInsertions<Jsonified<${source}>>`, expected: typeOf(JSON.parse(JSON.stringify(value))) }
}
