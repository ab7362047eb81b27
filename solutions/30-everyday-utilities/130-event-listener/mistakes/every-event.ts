// Each handler is given the union of every event's data. `keyof LiftEvents` allows the right names but
// does not remember which one was passed; a type parameter does.
type LiftEvents = {
  called: { floor: number; going: 'up' | 'down' }
  arrived: { floor: number }
  overloaded: { kilograms: number }
  doorsMoved: 'open' | 'shut'
  fault: Error | null
}

const listeners: unknown[] = []

export function on(name: keyof LiftEvents, handler: (event: LiftEvents[keyof LiftEvents]) => void): void {
  listeners.push({ name, handler })
}
