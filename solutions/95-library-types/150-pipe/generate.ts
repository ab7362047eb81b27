import type { Generate } from 'typedrill'

/** Each type, with a narrower one. */
const TYPES = [
  ['string', "'a'"],
  ['number', '0'],
  ['boolean', 'true'],
  ['number[]', '[number]'],
  ['string | undefined', 'string'],
  ['Date | null', 'Date'],
  ['string | number', 'number'],
  ['undefined', 'null'],
  // A promise would fit it, and it is no promise.
  ['object', 'Date'],
  ["Record<'then', 1>", '{ then: 1; at: 2 }'],
] as const

export const keep = 50

export const generate: Generate = ({ int, pick, signature, given, feature, chance, size }) => {
  const before = size('steps before a misfit', 0, 0, 20)
  if (before > 0) return { use: `pipe(${`${given('declare const step: (value: 1) => 1')}, `.repeat(before)}(value: 2) => value)`, refused: true }
  const count = int(1, 4)
  const faultAt = count > 1 && chance(0.4) ? pick([count - 1, pick([...Array(count).keys()].slice(1))]) : -1
  const first = signature({ parameter: () => pick(TYPES)[0] })
  const timings: string[] = []
  let [type, narrower]: readonly [string, string] = pick(TYPES)
  const steps = Array.from({ length: count }, (_, at) => {
    const fitting = [`value: ${type}`, `value: ${type}`, `value: ${type} | RegExp`, 'value: unknown', '', `value?: ${type}`, `value: ${type}, more?: 1`, `...values: (${type})[]`]
    const faults = { narrower: `value: ${narrower}`, other: 'value: RegExp', second: `value: ${type}, more: 1 | undefined`, promise: `value: Promise<${type}>` }
    const [fault, misfit] = pick(Object.entries(faults))
    if (at === faultAt) feature(fault === 'narrower' ? `narrower than ${type}` : fault)
    if (at === faultAt) feature(`${fault} after ${timings.at(-1)}`)
    const parameters = at === 0 ? first.list : at === faultAt ? misfit : pick(fitting)
    ;[type, narrower] = pick(TYPES)
    const timing = pick(['never', 'never', 'never', 'sometimes', 'always'])
    timings.push(timing)
    const promises = type.split(' | ').map((member) => `Promise<${member}>`)
    const returns = {
      never: () => type,
      sometimes: () => pick([`${type} | Promise<${type}>`, `${type} | ${promises[0]}`]),
      always: () => pick([`Promise<${type}>`, promises.join(' | '), `Promise<Promise<${type}>>`]),
    }[timing]()
    return given(`declare const step: (${parameters}) => ${returns}`)
  })
  const call = `pipe(${steps.join(', ')})`
  if (faultAt > 0) return { use: call, refused: true }
  if (chance(0.03)) return { use: `pipe(${[...steps.slice(1), pick(['null', '{}', '[]'])].join(', ')})`, refused: true }
  const joined = `typeof ${given(`const joined = ${call}`)}`
  if (chance(0.2)) return { type: `Parameters<${joined}>`, expected: first.parameters.source }
  if (/object|then/.test(type)) feature(`${type}, last ${timings.at(-1)}`)
  if (count <= 2) feature(timings.join())
  if (type.includes('|') || type === 'boolean') feature(`a union, last ${timings.at(-1)}`)
  const plain = timings.includes('sometimes') ? `${type} | Promise<${type}>` : type
  return { type: `ReturnType<${joined}>`, expected: timings.includes('always') ? `Promise<${type}>` : plain }
}
