export interface Machine {
  readonly state: string
  send(...events: string[]): Machine
}

export function start(chart: Record<string, Record<string, string>>, state: string): Machine
export function start(chart: any, state: any): any {
  const step = (from: string, event: string) => {
    if (!Object.hasOwn(chart[from], event)) throw new Error(`Cannot ${event} when ${from}`)
    return chart[from][event]
  }
  return { state, send: (...events: string[]) => start(chart, events.reduce(step, state)) }
}
