import type { Generate } from 'typedrill'

export const generate: Generate = ({ tuple, member, pick, feature }) => {
  const item = (): string => member({ also: ['any', 'unknown', 'never'] })
  const { source, items } = tuple(0, 3, { item })
  const types = items.map(({ type }) => type)
  const added = pick([item(), item(), ...types.slice(0, 1)])
  feature(`adds ${/^(any|never|unknown|undefined|boolean|\[\])$/.exec(added)?.[0]}, again ${types.includes(added)}`)
  return { type: `Push<${source}, ${added}>`, expected: `[${[...types, added].join(', ')}]` }
}
