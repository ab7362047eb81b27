import type { Generate } from 'typedrill'

const NOT_KEYS = ['boolean', 'null', 'undefined', 'bigint', 'unknown', 'Date', 'string[]', "'red' | null", 'number | undefined', "'red' | false"]

export const keep = 70

export const generate: Generate = ({ pick, keys, member, union, group, given, flat, feature, chance }) => {
  if (chance(0.02)) {
    const [items, item] = pick([["'abc'", 'string'], ['new Map<1, 2>()', '[1, 2]']])
    feature(items)
    return { call: `groupBy(${items}, () => 'red').red`, expected: `${item}[] | undefined` }
  }
  const item = member({ without: ['nullish'] })
  const collection = pick(['T[]', 'readonly T[]', 'Set<T>', 'ReadonlySet<T>', 'Iterable<T>', 'Generator<T>', 'readonly [T]'])
  const items = given(`declare const items: ${collection.replace('T', group(item))}`)
  const returning = (type: string) => `groupBy(${items}, () => ${given(`declare const key: ${type}`)})`
  const kind = pick(['variable', 'variable', 'written', 'wide', 'item', 'not a key', 'asks for more', 'not iterable'])
  feature(kind)
  if (kind === 'not a key') {
    const type = pick(NOT_KEYS)
    feature(type)
    return { use: returning(type), refused: true }
  }
  if (kind === 'not iterable') return { use: `groupBy(${pick(['7', '{ length: 1, 0: 7 }', 'null'])}, () => 'red')`, refused: true }
  if (kind === 'asks for more') return { use: `groupBy(${items}, (${pick([`item: ${item}, at: number`, 'item: { ward: 1 }'])}) => 'red')`, refused: true }
  if (kind === 'item') return { use: `groupBy(${items}, (item) => { type Check = Expect<Equal<typeof item, ${item}>>; return 1 })`, refused: false }
  if (kind === 'wide') {
    const [type, key] = pick([['string', "'red'"], ['number', '7'], ['string | number', '7']])
    return { call: `${returning(type)}[${key}]`, expected: `${group(item)}[] | undefined` }
  }
  const names = keys(1, 3, kind === 'written' ? ['plain', 'built-in', 'inherited', 'quoted', 'number'] : undefined)
  const types = names.map(({ type }) => type)
  const written = types.reduce((others, type) => `Math.random() ? ${type} : ${others}`)
  const result = given(`const result = ${kind === 'written' ? `groupBy(${items}, () => ${written})` : returning(union(types))}`)
  return { type: flat(`typeof ${result}`), expected: `{ ${names.map(({ source }) => `${source}?: ${group(item)}[]`).join('; ')} }` }
}
