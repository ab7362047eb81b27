// Each handler is right, but nothing says that they follow one pattern, so a generic lookup gives a union
// of functions. Derive the table from `Payloads`.
export type Payloads = { slew: { ra: number; dec: number }; expose: { seconds: number }; filter: 'red' | 'clear' }
export type Replies = { slew: boolean; expose: ArrayBuffer; filter: number }

export type Command<Kind extends keyof Payloads = keyof Payloads> = {
  [One in Kind]: { kind: One; payload: Payloads[One] }
}[Kind]

export type Handlers = {
  slew: (payload: Payloads['slew']) => boolean
  expose: (payload: Payloads['expose']) => ArrayBuffer
  filter: (payload: Payloads['filter']) => number
}

export function run<Kind extends keyof Payloads>(handlers: Handlers, command: Command<Kind>): Replies[Kind] {
  return handlers[command.kind](command.payload as never) as never
}
