import type { Generate } from 'typedrill'

/** A primitive as source text, or an object. `number` and `string` stand for all their values. */
type Value = string | { [key: string]: Value }
/** A union. */
type Type = (string | { [key: string]: Type })[]

const FLAG = ['true', 'false']
const TYPES: Type[] = [
  ["'red'", "'go'", '0', 'null', 'undefined'],
  [...FLAG, 'number'],
  ['1n', '2n', "''"],
  [{ light: ["'red'", "'amber'", "'go'"], bus: FLAG }],
  [{ a: FLAG, b: FLAG, c: FLAG }],
  [{ kind: ["'press'"], side: ['1', '2'] }, { kind: ["'tick'"], seconds: ['number'] }, 'null'],
  [{ main: [{ light: ["'red'", "'go'"], bus: FLAG }], night: FLAG }],
  [{ car: [{ fast: FLAG }, 'null'], name: ['string'] }],
  [{ lane: ['1', 'undefined'], bus: FLAG }, { bus: FLAG }],
  ["'off'", { length: ['0', '3'] }],
  [{ a: [{ b: [{ c: FLAG, d: ['0', 'null'] }] }] }],
]
const RESULTS = ['Date', 'RegExp', 'string[]', 'number', 'undefined']

const typeSource = (type: Type): string =>
  type.map((one) => (typeof one === 'string' ? one : `{ ${Object.entries(one).map(([key, inner]) => `${key}: ${typeSource(inner)}`).join('; ')} }`)).join(' | ')

const source = (value: Value): string =>
  typeof value === 'string' ? value : `{ ${Object.entries(value).map(([key, inner]) => `${key}: ${source(inner)}`).join(', ')} }`

const valuesOf = (type: Type): Value[] =>
  type.flatMap((one): Value[] => {
    if (typeof one === 'string') return [one]
    let rows = [{}]
    for (const [key, inner] of Object.entries(one)) rows = rows.flatMap((row) => valuesOf(inner).map((value) => ({ ...row, [key]: value })))
    return rows
  })

/** The value as a handler of this pattern sees it, if it can match. */
function narrowed(value: Value | undefined, pattern: Value): Value | undefined {
  if (typeof pattern === 'string') return value === pattern || value === (/^\d/.test(pattern) ? 'number' : pattern[0] === "'" && 'string') ? pattern : undefined
  if (typeof value !== 'object') return undefined
  const fields = Object.entries(pattern).map(([key, inner]) => [key, narrowed(value[key], inner)])
  return fields.every(([, field]) => field) ? { ...value, ...Object.fromEntries(fields) } : undefined
}

const leavesOf = (value: Value, path: string): string[][] =>
  typeof value === 'string' ? [[path, value]] : Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}.${key}`))

export const keep = 58

export const generate: Generate = ({ int, pick, some, union, given, feature, chance }) => {
  const type = pick(TYPES)
  let left = valuesOf(type)
  let literals = 10
  const patternFor = (value: Value): Value => {
    if (typeof value === 'string') return value === 'number' ? `${literals++}` : value === 'string' ? `'n${literals++}'` : value
    return Object.fromEntries(some(Object.entries(value), chance(0.5) ? 1 : Math.min(2, Object.keys(value).length), 3).map(([key, inner]) => [key, patternFor(inner)]))
  }
  const results: string[] = []
  const handler = () => {
    results.push(pick(RESULTS))
    return given(`declare const act: () => ${results.at(-1)}`)
  }
  const looker = (values: Value[]) => {
    const leaves = values.flatMap((value) => leavesOf(value, 'value'))
    const at = (path: string | undefined) => leaves.filter(([other]) => other === path).map(([, leaf = '']) => leaf)
    const paths = [...new Set(leaves.map(([path]) => path))].filter((path) => at(path).length === values.length)
    return `(value) => { type Check = Expect<Equal<[${paths.map((path) => `typeof ${path}`).join(', ')}], [${paths.map((path) => union(at(path))).join(', ')}]>> }`
  }
  const kind = pick(['exhaustive', 'exhaustive', 'otherwise', 'results', 'with', 'with', 'with', 'stranger'])
  let chain = `match(${given(`declare const value: ${typeSource(type)}`)})`
  for (let arms = kind === 'exhaustive' ? 5 : int(0, 3); arms > 0 && left.length > 0; arms--) {
    const pattern = patternFor(pick(left))
    const rest = left.filter((value) => source(narrowed(value, pattern) ?? '') !== source(value))
    if (rest.length === 0 && (kind !== 'exhaustive' || chance(0.3))) break
    left = rest
    chain += `.with(${source(pattern)}, ${handler()})`
  }
  feature(kind === 'exhaustive' || kind === 'with' ? `${kind} ${TYPES.indexOf(type)}` : kind)
  if (kind === 'exhaustive' && left.length === 1 && /^(null|undefined|false|0)$/.test(String(left[0]))) feature(`${left[0]} is left`)
  if (kind === 'exhaustive') return left.length > 0 ? { use: `${chain}.exhaustive()`, refused: true } : { call: `${chain}.exhaustive()`, expected: union(results) }
  if (kind === 'results') return { call: `${chain}.otherwise(${handler()})`, expected: union(results) }
  if (kind === 'otherwise') return { use: `${chain}.otherwise(${looker(left)})`, refused: false }
  const pattern = patternFor(pick(valuesOf(type)))
  if (kind === 'stranger') {
    const [path = ''] = pick(leavesOf(pattern, ''))
    const wrong = path === '' ? pick(['7n', '{ tram: 1 }']) : source(pattern).replace(new RegExp(`\\b${path.split('.').at(-1)}: [^,} ]+`), pick(['$&, tram: 1', `${path.split('.').at(-1)}: 7n`]))
    return { use: `${chain}.with(${wrong}, () => 0)`, refused: true }
  }
  const hits = left.flatMap((value) => narrowed(value, pattern) ?? [])
  return { use: `${chain}.with(${source(pattern)}, ${hits.length > 0 ? looker(hits) : '() => 0'})`, refused: hits.length === 0 }
}
