import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, pick, each, chance, size, union, anyMember }) => {
  if (chance(0.1)) {
    const other = each(['string', 'Uint8Array', 'IArguments', 'Iterable<1>', "'GCEA'", '{ length: 4 }', '{ 0: 1; length: 1 }', 'ArrayLike<1>', 'Set<1>', '() => void', '4', 'null', 'unknown', '[1] | undefined'])
    return { use: `type Try = TupleLength<${other}>`, refused: true }
  }
  if (chance(0.03)) return { type: `TupleLength<${pick(['string[]', 'readonly 1[]', 'never[]'])}>`, expected: 'number' }
  const length = size('members', 0, 4, 60)
  const { source, items } = tuple(length, length, { item: anyMember, optional: true, rest: 'anywhere' })
  const least = items.filter(({ kind }) => kind === 'required').length
  const lengths = Array.from({ length: length - least + 1 }, (_, at) => String(least + at))
  return { type: `TupleLength<${source}>`, expected: items.some(({ kind }) => kind === 'rest') ? 'number' : union(lengths) }
}
