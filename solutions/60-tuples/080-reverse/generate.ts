import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, size, anyMember }) => {
  const length = size('members', 0, 4, 40)
  // Numbers keep a long tuple readable.
  let count = 0
  const { source, items } = tuple(length, length, { item: length > 4 ? () => String(++count) : anyMember })
  const types = items.map(({ type }) => type)
  return { type: `Reverse<${source}>`, expected: `[${types.toReversed().join(', ')}]` }
}
