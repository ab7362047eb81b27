type LiftEvents = {
  called: { floor: number; going: 'up' | 'down' }
  arrived: { floor: number }
  overloaded: { kilograms: number }
  doorsMoved: 'open' | 'shut'
  fault: Error | null
}

const listeners: unknown[] = []

type Handler<Name extends keyof LiftEvents> = (event: LiftEvents[Name]) => void

export function on<Name extends keyof LiftEvents>(name: Name, handler: Handler<Name>): void {
  listeners.push({ name, handler })
}
