import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, keys, value, properties, object, union, among }) => {
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  const type = object(all, { named: true })
  const names = some(all, 0, 3).map(({ key }) => key.type)
  const [stranger] = keys(1, 1).filter(({ source }) => !all.some(({ key }) => key.source === source))
  const number = all.find(({ key }) => key.kind === 'number')
  if (number && chance(0.1)) {
    feature('a number key as text')
    return { use: `type Try = StrictOmit<${type}, '${number.key.source}'>`, refused: true }
  }
  if (stranger && chance(0.2)) {
    feature(`stranger: ${stranger.kind}, alone ${names.length === 0}`)
    return { use: `type Try = StrictOmit<${type}, ${union(among(names, stranger.type))}>`, refused: true }
  }
  return {
    type: `StrictOmit<${type}, ${union(names)}>`,
    expected: object(all.filter(({ key }) => !names.includes(key.type))),
  }
}
