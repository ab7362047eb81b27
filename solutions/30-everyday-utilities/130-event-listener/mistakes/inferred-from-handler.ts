// The handler chooses its own argument, and nothing ties that to the name. Infer the name instead, and
// derive the argument from it.
type LiftEvents = {
  called: { floor: number; going: 'up' | 'down' }
  arrived: { floor: number }
  overloaded: { kilograms: number }
  doorsMoved: 'open' | 'shut'
  fault: Error | null
}

const listeners: unknown[] = []

export function on<Data>(name: keyof LiftEvents, handler: (event: Data) => void): void {
  listeners.push({ name, handler })
}
