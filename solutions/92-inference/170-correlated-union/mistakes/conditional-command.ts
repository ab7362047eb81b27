// The union is right, but a conditional type is not resolved while `Kind` is a type parameter, so generic
// code cannot see the link. Make the union by indexing a mapped type.
export type Payloads = { slew: { ra: number; dec: number }; expose: { seconds: number }; filter: 'red' | 'clear' }
export type Replies = { slew: boolean; expose: ArrayBuffer; filter: number }

export type Command<Kind extends keyof Payloads = keyof Payloads> = Kind extends unknown
  ? { kind: Kind; payload: Payloads[Kind] }
  : never

export type Handlers = { [Kind in keyof Payloads]: (payload: Payloads[Kind]) => Replies[Kind] }

export function run<Kind extends keyof Payloads>(handlers: Handlers, command: Command<Kind>): Replies[Kind] {
  return handlers[command.kind](command.payload as never) as never
}
