// The generator of the challenges that look for a member by identity.
import type { Draw } from 'typedrill'

/** Each row is types that a looser test would take for each other. */
const ROWS = [
  ['string', "'a'", "'A'", "'a' | 'b'", 'string | null', 'string | undefined'],
  ['boolean', 'true', 'false'],
  ['any', 'unknown', 'never', '{}', 'undefined'],
  ['null', 'undefined', 'void'],
  ['1', "'1'", '1n', 'number', '1 | 2'],
  ['{ id: 1 }', '{ readonly id: 1 }', '{ id?: 1 }', '{ id: 1; at?: 2 }', '{ id: any }'],
  ['{ id: 1; at: 2 }', '{ id: 1 } & { at: 2 }'],
  ['{ in: { id: 1 } }', '{ in: { readonly id: 1 } }'],
  ['1[]', 'readonly 1[]', '[1]', '[1?]', 'any[]', '1'],
  ['() => void', '(id?: 1) => void', '() => 1'],
]

/** The arguments of a search, and where it finds its type first. */
export function search({ tuple, pick, size, feature }: Draw): { list: string; at: number } {
  const row = pick(ROWS)
  const wanted = pick(row)
  const length = size('members', 0, 4, 40)
  // In a long tuple, the match comes last.
  let left = length
  const item = (): string => (length > 4 ? (--left > 0 ? 'Date' : wanted) : pick([pick(row), pick(row), pick(pick(ROWS))]))
  const { source, items } = tuple(length, length, { item })
  const at = items.findIndex(({ type }) => type === wanted)
  if (length === 1 && row.includes(items[0]?.type ?? '')) feature(`${wanted} among ${items[0]?.type}`)
  feature(`at ${at}, twice ${items.filter(({ type }) => type === wanted).length > 1}`)
  return { list: `${source}, ${wanted}`, at }
}
