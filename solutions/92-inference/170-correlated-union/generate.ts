import type { Generate } from 'typedrill'

const KINDS = [
  { name: "'slew'", payload: '{ ra: 5, dec: -5 }', wrong: '{ ra: 5 }', reply: 'boolean' },
  { name: "'expose'", payload: '{ seconds: 30 }', wrong: "{ seconds: '30' }", reply: 'ArrayBuffer' },
  { name: "'filter'", payload: "'red'", wrong: "'blue'", reply: 'number' },
]

export const generate: Generate = ({ pick, some, union, among, given, flat, feature }) => {
  const handlers = given('declare const handlers: Handlers')
  const kinds = some(KINDS, 1, 3)
  const names = union(kinds.map(({ name }) => name))
  const [one, other] = [pick(KINDS), pick(KINDS)]
  const run = (kind: string, payload: string) => `run(${handlers}, { kind: ${kind}, payload: ${payload} })`
  const generic = (body: string, returns = 'Replies[Kind]') =>
    `function send<Kind extends ${pick(['keyof Payloads', names])}>(command: Command<Kind>): ${returns} { return ${body} }`
  const cases = {
    command: () => ({
      type: flat(`Command<${names}>`),
      expected: flat(union(kinds.map(({ name }) => `{ kind: ${name}; payload: Payloads[${name}] }`))),
    }),
    'not a kind': () => ({ use: `type Try = Command<${union(among(some([one.name], 0, 1), pick(["'park'", 'string', '0', "'toString'"])))}>`, refused: true }),
    handler: () => ({ type: `Handlers[${one.name}]`, expected: `(payload: Payloads[${one.name}]) => ${one.reply}` }),
    'handler names': () => ({ type: 'keyof Handlers', expected: 'keyof Payloads' }),
    'handler replaced': () => ({ use: `${handlers}[${one.name}] = ${handlers}[${other.name}]`, refused: one !== other }),
    'handler missing': () => ({ use: `(some: Omit<Handlers, ${one.name}>): Handlers => some`, refused: true }),
    written: () => (one === other ? { call: run(one.name, one.payload), expected: one.reply } : { use: run(one.name, other.payload), refused: true }),
    'wrong payload': () => ({ use: run(one.name, pick([one.wrong, 'undefined'])), refused: true }),
    'unknown kind': () => ({ use: run(pick(["'park'", "'slew' as string"]), one.payload), refused: true }),
    'unsure kind': () => ({ use: `(kind: ${union([one.name, other.name])}) => ${run('kind', one.payload)}`, refused: one !== other }),
    variable: () => ({ call: `run(${handlers}, ${given(`declare const command: Command<${names}>`)})`, expected: union(kinds.map(({ reply }) => reply)) }),
    dispatcher: () => ({ use: generic(pick([`${handlers}[command.kind](command.payload)`, `run(${handlers}, command)`])), refused: false }),
    'wrong reply': () => ({ use: generic(pick([`${handlers}[command.kind](command.payload)`, `run(${handlers}, command)`]), 'string'), refused: true }),
  }
  const [name, draw] = pick(Object.entries(cases))
  feature(name)
  return draw()
}
