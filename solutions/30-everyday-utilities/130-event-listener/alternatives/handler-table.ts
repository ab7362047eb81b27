// Maps every event to its handler once, and has `on` look the handler up in that table.
type LiftEvents = {
  called: { floor: number; going: 'up' | 'down' }
  arrived: { floor: number }
  overloaded: { kilograms: number }
  doorsMoved: 'open' | 'shut'
  fault: Error | null
}

const listeners: unknown[] = []

type Handlers = { [Name in keyof LiftEvents]: (event: LiftEvents[Name]) => unknown }

export function on<Name extends keyof Handlers>(name: Name, handler: Handlers[Name]): void {
  listeners.push({ name, handler })
}
