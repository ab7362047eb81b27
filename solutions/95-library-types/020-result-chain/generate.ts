import type { Generate } from 'typedrill'

const VALUES = ['string', 'number', 'boolean', 'Date', 'null', 'undefined', 'string[]', 'string | null', 'Promise<string>', 'Result<1, 2>', 'never']
const ERRORS = ["'damp'", "'full'", "'damp' | 'lost'", 'Error', '404', 'undefined', 'never']
const NOT_RESULTS = ['number', 'void', 'Result<1, 2> | undefined', 'Result<1, 2> | null', 'Result<1, 2> | string', 'Promise<Result<1, 2>>', '{ ok: true; value: 1 }', 'unknown']

export const keep = 50

export const generate: Generate = ({ pick, list, union, given, feature, each }) => {
  let [values, errors]: [string[], string[]] = [[pick(VALUES)], [pick(ERRORS)]]
  const first = given(`declare const packet: Result<${values[0]}, ${errors[0]}>`)
  const stage = (returns: string) => given(`declare const stage: () => ${returns}`)
  const step = () => {
    const method = pick(['map', 'andThen', 'orElse'])
    if (method === 'map') {
      values = [pick(VALUES)]
      return `.map(${stage(union(values))})`
    }
    const branches = list(() => [pick(VALUES), pick(ERRORS)] as const, 1, 3)
    feature(`${method} with ${branches.length} branches`)
    values = [...(method === 'orElse' ? values : []), ...branches.map(([value]) => value)]
    errors = [...(method === 'andThen' ? errors : []), ...branches.map(([, error]) => error)]
    return `.${method}(${stage(union(branches.map(([value, error]) => `Result<${value}, ${error}>`)))})`
  }
  const kind = pick(['value', 'error', 'value', 'error', 'handed', 'narrow', 'not a result'])
  const method = pick(['map', 'andThen', 'orElse'])
  if (kind === 'narrow') {
    const taken = pick(['string', 'string | null', 'unknown'])
    feature(`${method} takes ${taken}`)
    const packet = given(`declare const packet: Result<${method === 'orElse' ? '1, string | null' : 'string | null, 1'}>`)
    return { use: `${packet}.${method}((input: ${taken}) => ok(1))`, refused: taken === 'string' }
  }
  if (kind === 'not a result') return { use: `${first}.${pick(['andThen', 'orElse'])}(${stage(each(NOT_RESULTS))})`, refused: true }
  const chain = first + list(step, kind === 'handed' ? 0 : 1, 3).join('')
  if (kind === 'handed') {
    const type = union(method === 'orElse' ? errors : values)
    feature(`${method} is handed`)
    return { use: `${chain}.${method}((input) => { type Check = Expect<Equal<typeof input, ${type}>>; return ok(1) })`, refused: false }
  }
  const outcome = `typeof ${given(`const result = ${chain}`)}.outcome`
  return { type: `Extract<${outcome}, { ok: ${kind === 'value'} }>['${kind}']`, expected: union(kind === 'value' ? values : errors) }
}
