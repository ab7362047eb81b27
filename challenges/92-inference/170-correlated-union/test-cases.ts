import type { Equal, Expect } from '@type-challenges/utils'
import { type Command, type Handlers, type Payloads, type Replies, run } from './template'

type Slew = { kind: 'slew'; payload: Payloads['slew'] }
type Expose = { kind: 'expose'; payload: Payloads['expose'] }
type Filter = { kind: 'filter'; payload: Payloads['filter'] }

declare const handlers: Handlers
declare const queued: Command
declare const eitherKind: 'slew' | 'expose'

const image = run(handlers, { kind: 'expose', payload: { seconds: 30 } })
const anyReply = run(handlers, queued)

export type Cases = {
  'pairs one kind with its payload': Expect<Equal<Command<'slew'>, Slew>>
  'gives a union of commands for a union of kinds': Expect<Equal<Command<'slew' | 'filter'>, Slew | Filter>>
  'covers every kind by default': Expect<Equal<Command, Slew | Expose | Filter>>
  // @ts-expect-error
  'refuses an unknown kind as the type argument': Command<'park'>
  'types a handler by its kind': Expect<Equal<Handlers['filter'], (payload: 'red' | 'clear') => number>>
  'returns the reply for the kind': Expect<Equal<typeof image, ArrayBuffer>>
  'returns any reply for any command': Expect<Equal<typeof anyReply, Replies[keyof Replies]>>
}

// case: lets a generic dispatcher call the table with no cast
function dispatch<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] {
  return handlers[command.kind](command.payload)
}

// case: lets a generic function look a handler up by its kind
function answer<Kind extends keyof Payloads>(kind: Kind, payload: Payloads[Kind]): Replies[Kind] {
  return handlers[kind](payload)
}

// case: lets a generic function pass its command on
function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] {
  return run(handlers, command)
}

// @ts-expect-error refuses the payload of another kind
run(handlers, { kind: 'slew', payload: { seconds: 30 } })

// @ts-expect-error refuses a payload that fits only one of the possible kinds
run(handlers, { kind: eitherKind, payload: { seconds: 30 } })

// @ts-expect-error refuses a table with a handler missing
const unfinished: Handlers = { slew: () => true, filter: () => 2 }
