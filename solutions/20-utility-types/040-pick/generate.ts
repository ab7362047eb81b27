import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, some, union, value, keys, among, chance }) => {
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  const picked = some(all, 0, 3)
  const type = object(all, { named: true })
  const [stranger] = keys(1, 1).filter(({ source }) => !all.some(({ key }) => key.source === source))
  const names = picked.map(({ key }) => key.type)
  if (stranger && chance(0.15)) return { use: `type Try = MyPick<${type}, ${union(among(names, stranger.type))}>`, refused: true }
  return { type: `MyPick<${type}, ${union(names)}>` }
}
