import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, member, size }) => {
  const item = (): string => member({ also: ['any', 'unknown', 'never'] })
  const length = size('members', 0, 4, 40)
  // Numbers keep a long tuple readable.
  let count = 0
  const { source, items } = tuple(length, length, { item: length > 4 ? () => String(++count) : item })
  const types = items.map(({ type }) => type)
  return { type: `Reverse<${source}>`, expected: `[${types.toReversed().join(', ')}]` }
}
