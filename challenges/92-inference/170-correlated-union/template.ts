export type Payloads = { slew: { ra: number; dec: number }; expose: { seconds: number }; filter: 'red' | 'clear' }
export type Replies = { slew: boolean; expose: ArrayBuffer; filter: number }

export type Command<Kind = unknown> = { kind: string; payload: unknown }

export type Handlers = Record<string, (payload: unknown) => unknown>

export function run(handlers: Handlers, command: Command): unknown {
  return handlers[command.kind](command.payload)
}
