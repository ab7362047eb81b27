import type { Generate } from 'typedrill'

/** For each key, what follows its name. */
type Context = Map<string, string>

const TYPES = ['string', 'number', 'boolean', 'string | null', 'number | undefined', '{ id: 1 }', '{ at: 2 }', 'string[]']
const NOT_OBJECTS = ['string', 'number', 'boolean', '{ lane: 1 } | false', '{ lane: 1 } | string', 'number | undefined']

export const keep = 50

export const generate: Generate = ({ pick, some, list, keys, union, given, flat, feature, chance }) => {
  const names = keys(3, 3).map(({ source }) => (/^(then|constructor|valueOf|toString)$/.test(source) ? 'code' : source))
  const source = (context: Context) => `{ ${[...context].map(([key, rest]) => key + rest).join('; ')} }`
  let contexts: Context[] = []
  const fields = (): Context =>
    new Map(some(names, 1, 2).map((key) => [key, `${chance(0.3) && contexts.every((old) => !old.has(key)) ? '?' : ''}: ${pick(TYPES)}`]))
  const start = fields()
  contexts = [start]
  const step = () => {
    const outcomes = pick([['one'], ['one'], ['void'], ['one', 'one'], ['one', 'undefined']]).map((kind) => (kind === 'one' ? fields() : kind))
    const next = contexts.flatMap((old) => outcomes.map((added): Context => new Map([...old, ...(typeof added === 'string' ? [] : added)])))
    // Whether two alike members of a union are kept apart is left open.
    if (next.length > 4 || new Set(next.map((one) => source(new Map([...one].sort())))).size < next.length) return ''
    const replaces = outcomes.some((added) => typeof added !== 'string' && contexts.some((old) => [...added.keys()].some((key) => old.has(key))))
    const type = union(outcomes.map((added) => (typeof added === 'string' ? added : source(added))))
    const timing = pick(['now', 'async'])
    feature(`${contexts.length > 1} union, ${outcomes.map((added) => typeof added)}, replaces ${replaces}`)
    feature(`${timing} ${outcomes.map((added) => typeof added)}`)
    contexts = next
    return `.use(${given(`declare const step: () => ${timing === 'async' ? `Promise<${type}>` : type}`)})`
  }
  const kind = pick(['result', 'result', 'result', 'result', 'result', 'handed', 'needs', 'primitive', 'run'])
  const gate = `chain<${source(start)}>()${list(step, kind === 'primitive' ? 0 : 1, kind === 'result' ? 3 : 1).join('')}`
  const context = flat(union(contexts.map(source)))
  if (kind === 'result') return { type: flat(`Awaited<ReturnType<typeof ${given(`const gate = ${gate}`)}.run>>`), expected: context }
  if (kind === 'run') return { type: `Parameters<typeof ${given(`const gate = ${gate}`)}.run>[0]`, expected: source(start) }
  if (kind === 'primitive') {
    const type = pick(NOT_OBJECTS)
    const returns = pick([type, `Promise<${type}>`])
    feature(returns)
    return { use: `${gate}.use(${given(`declare const step: () => ${returns}`)})`, refused: true }
  }
  if (kind === 'handed') return { use: `${gate}.use((context) => { type Check = Expect<Equal<${flat('typeof context')}, ${context}>> })`, refused: false }
  const key = pick(names)
  return { use: `${gate}.use((context: { ${key}: unknown }) => {})`, refused: !contexts.every((one) => one.get(key)?.startsWith(':')) }
}
