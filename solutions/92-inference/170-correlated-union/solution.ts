export type Payloads = { slew: { ra: number; dec: number }; expose: { seconds: number }; filter: 'red' | 'clear' }
export type Replies = { slew: boolean; expose: ArrayBuffer; filter: number }

export type Command<Kind extends keyof Payloads = keyof Payloads> = {
  [One in Kind]: { kind: One; payload: Payloads[One] }
}[Kind]

export type Handlers = { [Kind in keyof Payloads]: (payload: Payloads[Kind]) => Replies[Kind] }

export function run<Kind extends keyof Payloads>(handlers: Handlers, command: Command<Kind>): Replies[Kind] {
  return handlers[command.kind](command.payload)
}
