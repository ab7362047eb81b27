// Builds the table of all commands once, and has `run` infer the kind from a property of its own.
export type Payloads = { slew: { ra: number; dec: number }; expose: { seconds: number }; filter: 'red' | 'clear' }
export type Replies = { slew: boolean; expose: ArrayBuffer; filter: number }

type Kinds = keyof Payloads
type Commands = { [Kind in Kinds]: { kind: Kind; payload: Payloads[Kind] } }
type Handler<Kind extends Kinds> = (payload: Payloads[Kind]) => Replies[Kind]

export type Command<Kind extends Kinds = Kinds> = Commands[Kind]
export type Handlers = { [Kind in Kinds]: Handler<Kind> }

export const run = <Kind extends Kinds>(handlers: Handlers, command: Command<Kind> & { kind: Kind }): Replies[Kind] =>
  handlers[command.kind](command.payload)
