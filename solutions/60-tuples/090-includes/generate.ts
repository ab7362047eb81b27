import type { Generate } from 'typedrill'

export const keep = 150

/** Each row is types that a looser test would take for each other. */
const lookalikes = [
  ['string', "'a'", "'a' | 'b'", 'string | null', 'string | undefined'],
  ['boolean', 'true', 'false'],
  ['any', 'unknown', 'never', '{}', 'undefined'],
  ['1', "'1'", 'number', '1 | 2'],
  ['{ id: 1 }', '{ readonly id: 1 }', '{ id?: 1 }', '{ id: 1; at?: 2 }', '{ id: any }'],
  ['1[]', 'readonly 1[]', '[1]', '[1?]', 'any[]'],
  ['() => void', '(id?: 1) => void', '() => 1'],
]

export const generate: Generate = ({ tuple, pick, size, feature }) => {
  const row = pick(lookalikes)
  const wanted = pick(row)
  const length = size('members', 0, 4, 40)
  // In a long tuple, the match comes last.
  let left = length
  const item = (): string => (length > 4 ? (--left > 0 ? 'Date' : wanted) : pick([pick(row), pick(row), pick(pick(lookalikes))]))
  const { source, items } = tuple(length, length, { item })
  const at = items.findIndex(({ type }) => type === wanted)
  if (length === 1 && row.includes(items[0]?.type ?? '')) feature(`${wanted} among ${items[0]?.type}`)
  feature(`at ${at}, twice ${items.filter(({ type }) => type === wanted).length > 1}`)
  return { type: `Includes<${source}, ${wanted}>`, expected: String(at >= 0) }
}
