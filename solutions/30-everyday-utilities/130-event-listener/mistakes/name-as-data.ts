// The handler is given the event's name. Use the name to look up the event's data in `LiftEvents`.
type LiftEvents = {
  called: { floor: number; going: 'up' | 'down' }
  arrived: { floor: number }
  overloaded: { kilograms: number }
  doorsMoved: 'open' | 'shut'
  fault: Error | null
}

const listeners: unknown[] = []

export function on<Name extends keyof LiftEvents>(name: Name, handler: (event: Name) => void): void {
  listeners.push({ name, handler })
}
