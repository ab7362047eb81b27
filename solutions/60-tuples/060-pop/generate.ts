import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, member, pick, size, feature, anyMember }) => {
  const repeated = member()
  const item = (): string => pick([repeated, anyMember(), anyMember()])
  const length = size('members', 0, 4, 40)
  // Numbers keep a long tuple readable.
  let count = 0
  const { source, items } = tuple(length, length, { item: length > 4 ? () => String(++count) : item })
  const types = items.map(({ type }) => type)
  feature(`drops ${/^(any|never|unknown|undefined|boolean|\[\])$/.exec(types.at(-1) ?? '')?.[0]}`)
  return { type: `Pop<${source}>`, expected: length === 0 ? ['[]', 'never'] : `[${types.slice(0, -1).join(', ')}]` }
}
