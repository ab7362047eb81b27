import type { Generate } from 'typedrill'

const WRITTEN = ['85', '0', "'free'", "''", 'true', 'false', 'null', 'undefined']
const NOT_PAIRS = ['[]', "['tube']", "['tube', 1, 2]", '[true, 1]', '[null, 1]', '[undefined, 1]', '[{}, 1]', '[1n, 1]', "'ab'", '{ 0: 1, 1: 2 }']
const NOT_LISTS = ['string[][]', "['tube', 1?][]", "['tube', 1, 2?][]", "['tube', ...number[]][]", "['tube' | null, 1][]"]

export const generate: Generate = ({ pick, some, size, keys, member, union, among, given, feature, each }) => {
  const kind = pick(['written', 'written', 'tuple', 'array', 'array', 'not a pair', 'not a pair', 'not a list'])
  const modifier = () => pick(['', 'readonly '])
  const good = () => keys(0, 2, ['plain', 'number']).map(({ type }) => `[${type}, ${pick(WRITTEN)}]`)
  if (kind === 'not a list') return { use: `fromEntries(${given(`declare const pairs: ${modifier()}${each(NOT_LISTS)}`)})`, refused: true }
  if (kind === 'not a pair') return { use: `fromEntries([${among(good(), each(NOT_PAIRS)).join(', ')}])`, refused: true }
  const names = keys(1, 3)
  if (kind === 'array') {
    const pairs = some([0, 1, 2], 1, 3).map(() => ({ among: some(names, 1, 2), value: member() }))
    const members = pairs.map((pair) => `${modifier()}[${union(pair.among.map(({ type }) => type))}, ${pair.value}]`)
    const fields = names.flatMap((key) => {
      const values = pairs.filter((pair) => pair.among.includes(key)).map(({ value }) => value)
      if (values.length > 0) feature(`array, ${key.kind} key, ${values.length} values`)
      return values.length > 0 ? [`${key.source}?: ${union(values)}`] : []
    })
    return { call: `fromEntries(${given(`declare const pairs: ${modifier()}(${union(members)})[]`)})`, expected: `{ ${fields.join('; ')} }` }
  }
  const value = () => (kind === 'written' ? pick(WRITTEN) : member({ also: ['unknown', 'any'] }))
  const pairs = Array.from({ length: size('pairs', 0, 5, 20) }, () => ({ key: pick(names), value: value() }))
  const last = new Map<string, string>()
  for (const { key, value } of pairs) {
    if (last.has(key.source)) feature(`${kind}, ${key.kind} key twice`)
    if (last.has(key.source) && /undefined|null|any|unknown/.test(value)) feature(`replaced by ${value}`)
    last.set(key.source, value)
  }
  const source =
    kind === 'written'
      ? `[${pairs.map(({ key, value }) => `[${key.type.replace('typeof ', '')}, ${value}]`).join(', ')}]`
      : given(`declare const pairs: ${modifier()}[${pairs.map(({ key, value }) => `${modifier()}[${key.type}, ${value}]`).join(', ')}]`)
  return { call: `fromEntries(${source})`, expected: `{ ${[...last].map(([key, value]) => `${key}: ${value}`).join('; ')} }` }
}
