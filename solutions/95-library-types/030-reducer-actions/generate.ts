import type { Generate } from 'typedrill'

const STATES = [['501', 'number'], ['true', 'boolean'], ["'Ann'", 'string'], ['{ left: 501 }', '{ left: number }'], ['[60]', 'number[]']] as const
const NOT_STATES = ['null', 'undefined', '{}', '(Math.random() ? state : undefined)', 'Promise.resolve(state)']

export const keep = 66

export const generate: Generate = ({ pick, keys, member, literal, given, flat, feature, each }) => {
  const [initial, state] = pick(STATES)
  const prefix = pick(['leg', 'a/b', ''])
  const [key, other] = keys(2, 2, ['plain', 'quoted', 'number'])
  const name = pick([key?.source, key?.source, key?.source, 'length', 'name']) ?? ''
  const text = name.replaceAll("'", '')
  const payload = member({ also: ['unknown', 'any'] })
  const form = pick(['nothing', 'state', 'required', 'required', 'optional', 'optional third'])
  const parameters = {
    nothing: '',
    state: 'state',
    required: `state, value: ${payload}`,
    optional: `state, value?: ${payload}`,
    'optional third': `state, value: ${payload}, times?: number`,
  }[form]
  const slice = (reducer: string) => `actionsFor(${literal(prefix)}, ${initial}, { ${name}: ${reducer}, ${other?.source}: (state) => state })`
  const made = () => given(`const slice = ${slice(`(${parameters}) => ${form === 'nothing' ? given(`declare const fresh: ${state}`) : 'state'}`)}`)
  const creator = () => `(typeof ${made()}.actions)[${/^\d/.test(name) ? name : literal(text)}]`
  const hasPayload = parameters.includes('value')
  const kind = pick(['action', 'action', 'parameters', 'parameters', 'keys', 'initial', 'state', 'no state', 'third'])
  feature(/action|parameters/.test(kind) ? `${kind}, ${form}` : kind)
  if (kind === 'third') return { use: slice(`(state: ${state}, value: 1, times: ${pick(['number', 'number | undefined'])}) => state`), refused: true }
  if (kind === 'no state') return { use: slice(`(state) => (${each(NOT_STATES)})`), refused: true }
  if (kind === 'state') return { use: slice(`(state) => { type Check = Expect<Equal<typeof state, ${state}>>; return state }`), refused: false }
  if (kind === 'initial') return { type: `typeof ${made()}.initial`, expected: state }
  if (kind === 'keys') return { type: `\`\${keyof typeof ${made()}.actions}\``, expected: `${literal(text)} | ${literal(other?.source.replaceAll("'", ''))}` }
  if (hasPayload && /^(any|unknown|undefined)$|\| undefined$/.test(payload)) feature(`${kind}, ${form}, allows undefined`)
  if (hasPayload && payload.includes('null')) feature(`${kind}, ${form}, allows null`)
  if (kind === 'parameters') return { type: `Parameters<${creator()}>`, expected: hasPayload ? `[value${form === 'optional' ? '?' : ''}: ${payload}]` : '[]' }
  if (/^\d/.test(name)) feature('number key')
  const carried = hasPayload ? `; payload: ${payload}${form === 'optional' ? ' | undefined' : ''}` : ''
  return { type: flat(`ReturnType<${creator()}>`), expected: flat(`{ type: ${literal(`${prefix}/${text}`)}${carried} }`) }
}
