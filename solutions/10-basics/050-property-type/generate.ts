import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, keys, value, properties, object, union, among }) => {
  const all = properties(1, 4, {
    keys: ['plain', 'built-in', 'quoted', 'number'],
    value: () => value({ also: ['any', 'unknown', 'never'] }),
  })
  const type = object(all, { named: true })
  const names = all.map(({ key }) => key.type)
  const [stranger] = keys(1, 1).filter((key) => !names.includes(key.type))
  if (stranger && chance(0.2)) {
    feature(`stranger: ${stranger.kind}`)
    return { use: `type Try = PropertyType<${type}, ${union(among(some(names, 0, 2), stranger.type))}>`, refused: true }
  }
  return { type: `PropertyType<${type}, ${union(some(names, 1, 3))}>` }
}
