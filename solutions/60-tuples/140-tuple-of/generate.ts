import type { Generate } from 'typedrill'

export const keep = 80

export const generate: Generate = ({ int, pick, size, feature, anyMember }) => {
  const type = anyMember()
  const long = size('members', 0, 0, 101)
  const length = long || pick([0, 1, 2, 10, int(3, 21)])
  const item = long > 0 ? '0' : type
  if (length === 1 || length === 2) feature(/^(Action|Item)|^(any|unknown|never|boolean)$|\]$/.exec(item)?.[0] ?? 'plain')
  return { type: `TupleOf<${item}, ${length}>`, expected: `[${Array(length).fill(item).join(', ')}]` }
}
