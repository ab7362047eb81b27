// An event may lead to a state that does not exist. The chart's constraint can use the chart's own keys
// as the type of the targets.
type Next<Chart, State, Event> = Chart[State & keyof Chart][Event & keyof Chart[State & keyof Chart]]

type After<Chart, State, Events> = Events extends [infer Event, ...infer Rest]
  ? After<Chart, Next<Chart, State, Event>, Rest>
  : State

type Allowed<Chart, State, Events, Done extends unknown[] = []> = Events extends [infer Event, ...infer Rest]
  ? Allowed<Chart, Next<Chart, State, Event>, Rest, [...Done, keyof Chart[State & keyof Chart]]>
  : Done

export interface Machine<Chart, State> {
  readonly state: State
  send<Events extends string[]>(
    ...events: Events extends Allowed<Chart, State, Events> ? Events : Allowed<Chart, State, Events>
  ): Machine<Chart, After<Chart, State, Events>>
}

export function start<const Chart extends Record<string, Record<string, string>>, State extends keyof Chart>(
  chart: Chart,
  state: State,
): Machine<Chart, State>
export function start(chart: any, state: any): any {
  const step = (from: string, event: string) => {
    if (!Object.hasOwn(chart[from], event)) throw new Error(`Cannot ${event} when ${from}`)
    return chart[from][event]
  }
  return { state, send: (...events: string[]) => start(chart, events.reduce(step, state)) }
}
