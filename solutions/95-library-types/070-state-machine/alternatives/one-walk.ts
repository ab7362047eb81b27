// One walk ends in `never` at a wrong event, and a `this` parameter then refuses the call.
type Walk<C, S, Events> = Events extends readonly [infer E, ...infer Rest]
  ? [S] extends [keyof C]
    ? E extends keyof C[S]
      ? Walk<C, C[S][E], Rest>
      : never
    : never
  : S

export interface Machine<C, S> {
  readonly state: S
  send<const Events extends readonly string[]>(
    this: [Walk<C, S, Events>] extends [never] ? never : unknown,
    ...events: Events
  ): Machine<C, Walk<C, S, Events>>
}

export function start<const C extends Record<string, Record<string, string>>, S extends keyof C>(
  chart: C & Record<string, Record<string, keyof NoInfer<C>>>,
  state: S,
): Machine<C, S>
export function start(chart: any, state: any): any {
  const step = (from: string, event: string) => {
    if (!Object.hasOwn(chart[from], event)) throw new Error(`Cannot ${event} when ${from}`)
    return chart[from][event]
  }
  return { state, send: (...events: string[]) => start(chart, events.reduce(step, state)) }
}
