import type { Generate } from 'typedrill'

export const keep = 60

export const generate: Generate = ({ member, int, pick, size }) => {
  const type = member({ also: ['any', 'unknown', 'never'] })
  const long = size('members', 0, 0, 101)
  const length = long || pick([0, 1, 2, 10, int(3, 21)])
  const item = long > 0 ? '0' : type
  return { type: `TupleOf<${item}, ${length}>`, expected: `[${Array(length).fill(item).join(', ')}]` }
}
