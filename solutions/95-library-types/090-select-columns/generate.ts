import type { Generate } from 'typedrill'

const COLUMNS = ['ring', 'rings', 'mass', 'as', 'alias', 'length', 'wing_mm', 'Ring']

export const generate: Generate = ({ pick, some, list, text, member, among, literal, given, flat, feature, chance, size }) => {
  const columns = some(COLUMNS, 2, 3)
  const types = new Map<string, string>(columns.map((column) => [column, member({ also: ['unknown'] })]))
  const shape = (pairs: string[][]) => `{ ${pairs.map(([column = '', name = column]) => `${name}: ${types.get(column)}`).join('; ')} }`
  const row = shape(columns.map((column) => [column]))
  const rows = given(`declare const birds: ${pick(['', 'readonly '])}${chance(0.15) ? given(`interface Bird ${row}`) : row}[]`)
  const entry = () => pick([pick(columns), pick(columns), `${pick(columns)} as ${pick([...columns, 'id', 'key', 'toString'])}`, `${pick(columns)} as id`, '*'])
  const pairsOf = (one: string) => (one === '*' ? columns.map((column) => [column, column]) : [[one.split(' ')[0] ?? '', one.split(' ').at(-1) ?? '']])
  const keysOf = (all: string[]) => all.flatMap(pairsOf).map(([, name]) => name)
  const clashes = (all: string[]) => new Set(keysOf(all)).size < keysOf(all).length
  const entries: string[] = []
  const clashing: string[] = []
  for (const one of list(entry, 1, 6)) (clashes([...entries, one]) ? clashing : entries).push(one)
  const pad = () => (chance(0.3) ? text(' \n', 1, 4) : '')
  const call = (all: string[]) => `select(${rows}, ${literal(all.map((one) => pad() + one + pad()).join(','))})`
  const kindOf = (one: string) => (one === '*' ? 'star' : one.includes(' ') ? 'renamed' : 'column')
  if (chance(0.02)) return { use: `select(${rows}, String(1))`, refused: true }
  const many = [...'abcdefghijklmno'].slice(0, size('entries', 0, 0, 15)).map((name) => `${columns[0]} as ${name}`)
  if (many.length > 0) return chance(0.5) ? { use: call([...many, ...many.slice(0, 1)]), refused: true } : { use: call(many), refused: false }
  if (clashing[0] && chance(0.4)) {
    const all = among(entries, clashing[0])
    if (all.length === 2) feature(`clash of ${all.map(kindOf)}`)
    else feature(`clash among ${all.length}`)
    return { use: call(all), refused: true }
  }
  if (chance(0.25)) {
    const [first] = columns
    const wrong = { empty: '', unknown: 'tail', 'built-in': 'valueOf', renamed: 'tail as tip', star: '* as all', 'no name': `${first} as `, 'no as': `${first} tip`, longer: `${first}x` }
    const [fault, written] = pick(Object.entries(wrong))
    feature(fault)
    return { use: call(among(entries.slice(pick([0, 1])), written)), refused: true }
  }
  feature(entries.slice(0, 2).map(kindOf).join())
  return { type: flat(`typeof ${given(`const extract = ${call(entries)}`)}`), expected: flat(`${shape(entries.flatMap(pairsOf))}[]`) }
}
