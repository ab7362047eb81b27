import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { type Command, type Handlers, type Payloads, type Replies, run } from './template'

type Table = {
  slew: (payload: Payloads['slew']) => boolean
  expose: (payload: Payloads['expose']) => ArrayBuffer
  filter: (payload: Payloads['filter']) => number
}

declare const dome: Handlers
declare const setUp: Command<'slew' | 'filter'>
declare const night: Command[]

const slot = run(dome, { kind: 'filter', payload: 'red' })
const prepared = run(dome, setUp)
const log = night.map((command) => run(dome, command))

export type Cases = {
  'has a handler for each kind and no others': Expect<Equal<Debug<Handlers>, Table>>
  'keeps a union payload in one command': Expect<Equal<Command<'filter'>, { kind: 'filter'; payload: 'red' | 'clear' }>>
  'returns the reply for a literal payload': Expect<Equal<typeof slot, number>>
  'returns only the replies of the kinds that are possible': Expect<Equal<typeof prepared, boolean | number>>
  'runs a list of mixed commands': Expect<Equal<typeof log, (boolean | ArrayBuffer | number)[]>>
}

// case: lets a generic dispatcher take a command apart first
function runAll<Kind extends keyof Payloads>(commands: Command<Kind>[]): Replies[Kind][] {
  return commands.map(({ kind, payload }) => dome[kind](payload))
}

// case: narrows the payload when the kind is checked
const openSeconds = (command: Command): number => (command.kind === 'expose' ? command.payload.seconds : 0)

// @ts-expect-error refuses an unknown kind in a call
run(dome, { kind: 'park', payload: 'red' })

// @ts-expect-error refuses a filter that is not fitted
run(dome, { kind: 'filter', payload: 'blue' })

// @ts-expect-error refuses a table of something else
run({ slew: () => true }, setUp)
