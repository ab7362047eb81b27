import type { Generate, GeneratedCase } from 'typedrill'

const types = [['number', 'string | null', 'boolean'], ["'low' | 'high'", 'string[]', 'Function'], ['Date', 'number | undefined']]

export const generate: Generate = ({ pick, some, chance, nearMiss, feature, given, literal, each }) => {
  const keys = some(['level', 'Level', 'lastChanged', 'last', 'first-name', 'length', 'Changed'], 1, 3)
  const fields = keys.map((key, at) => ({ key, optional: chance(0.3), type: pick(types[at] ?? []) }))
  const members = fields.map(({ key, optional, type }) => `${chance(0.2) ? 'readonly ' : ''}${literal(key)}${optional ? '?' : ''}: ${type}`)
  const watched = `watch(${given(`declare const state: { ${members.join('; ')} }`)})`
  const { key, optional, type } = pick(fields)
  const whole = optional && !type.endsWith('undefined') ? `${type} | undefined` : type
  const on = (event: string, listener: string): string => `${watched}.on(${literal(event)}, ${listener})`
  const wrongName = chance(0.3) ? each(['toStringChanged', 'onChanged']) : pick([key, `${key}changed`, `${key}ChangedChanged`, nearMiss(`${key}Changed`, 'a ')])
  const part = whole.split(' | ').slice(0, -1).join(' | ') || 'symbol'
  const [kind, drawn] = pick<[string, GeneratedCase]>([
    ['a property', { type: `(typeof ${given(`const watched = ${watched}`)})[${literal(key)}]`, expected: whole }],
    ['the parameter', { use: on(`${key}Changed`, `(value) => { const same: Equal<typeof value, ${whole}> = true }`), refused: false }],
    ['a listener', { use: on(`${key}Changed`, pick(['() => 1', `(value: ${whole}) => {}`, '(value: unknown) => {}'])), refused: false }],
    ['a second parameter', { use: on(`${key}Changed`, `(value: ${whole}, old: ${whole}) => {}`), refused: true }],
    ['no listener', { use: `${watched}.on(${literal(`${key}Changed`)})`, refused: true }],
    ['any text', { use: `${watched}.on(String(1), () => {})`, refused: true }],
    ['part of the type', { use: on(`${key}Changed`, `(value: ${part}) => {}`), refused: true }],
    ['another name', { use: on(wrongName, '() => {}'), refused: !keys.some((one) => `${one}Changed` === wrongName) }],
  ])
  feature(`${kind}, ${optional ? 'optional' : key}`)
  return drawn
}
