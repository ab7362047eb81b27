import type { Generate } from 'typedrill'

/** Each type with an argument that fits, and a narrower type. */
const ARGUMENTS = [
  ['number', '3', '3'],
  ['boolean', 'true', 'true'],
  ["'up' | 'down'", "'up'", "'up'"],
  ['string | null', 'null', 'string'],
  ['string | undefined', 'undefined', 'string'],
  ['number[]', '[1]', '[number]'],
] as const

export const keep = 76

export const generate: Generate = ({ pick, list, keys, given, feature, chance }) => {
  const names = keys(3, 3)
  const [name = '', other = '', stranger = ''] = names.map(({ type }) => type.replace('typeof ', ''))
  const required = list(() => pick(ARGUMENTS), 0, chance(0.1) ? 6 : 2)
  const [last, lastValue] = pick(ARGUMENTS)
  const end = pick(['closed', 'closed', 'optional', 'rest'])
  const types: string[] = required.map(([type]) => type)
  const values: string[] = required.map(([, value]) => value)
  const args = `[${[...types, ...{ closed: [], optional: [`(${last})?`], rest: [`...(${last})[]`] }[end]].join(', ')}]`
  const map = `{ ${names[0]?.source}: ${args}; ${names[1]?.source}: [at: Date] }`
  const lift = `createEmitter<${chance(0.2) ? given(`interface Events ${map}`) : map}>()`
  const emit = (...all: string[]) => `${lift}.emit(${all.join(', ')})`
  const on = (all: string[]) => `${lift}.on(${name}, (${all.map((type, at) => `p${at}: ${type}`).join(', ')}) => {})`
  const check = (value: string, type: string) => `type Check = Expect<Equal<typeof ${value}, ${type}>>`
  const either = `${names[0]?.type} | ${names[1]?.type}`
  const cases: Record<string, [use: string, refused: boolean]> = {
    emit: [emit(name, ...values), false],
    'one more': [emit(name, ...values, lastValue), end === 'closed'],
    'two more': [emit(name, ...values, lastValue, lastValue), end !== 'rest'],
    'one fewer': [emit(name, ...values.slice(0, -1)), values.length > 0],
    'wrong last': [emit(name, ...values, '/x/'), true],
    'other event': [emit(other, ...values), true],
    'either name': [`(name: ${either}) => ${emit('name', ...pick([values, ['new Date()']]))}`, true],
    'unknown emit': [emit(stranger, ...values), true],
    'no listener': [`${lift}.on(${name})`, true],
    'any text': [`${lift}.on(String(1), () => {})`, true],
    'unknown on': [`${lift}.on(${stranger}, () => {})`, true],
    listens: [`${lift}.on(${name}, (...args) => { ${check('args', args)} })`, false],
    ignores: [on(types.slice(0, -1).map((type) => pick([type, 'unknown']))), false],
    narrower: [on(required.map(([type, , narrower], at) => (at === required.length - 1 ? narrower : type))), required.length > 0],
    'asks for more': [on([...types, end === 'closed' ? last : 'RegExp']), true],
    'any, but narrower': [`${lift}.onAny((event: { name: ${names[0]?.type} }) => {})`, true],
    'any name': [`${lift}.onAny((event) => { ${check('event.name', either)} })`, false],
    'any args': [`${lift}.onAny((event) => { if (event.name === ${name}) { ${check('event.args', args)} } })`, false],
  }
  const [kind, [use, refused]] = pick(Object.entries(cases))
  feature(/more|listens|args/.test(kind) ? `${kind}, ${end}` : kind)
  if (/^(emit|listens|any name)$/.test(kind)) feature(`${kind}, ${names[0]?.kind} key`)
  return { use, refused }
}
