// With a name that is a union, `emit` accepts the arguments of any one of those events. Looking the
// arguments up by the name loses the pairing: describe each whole call, and take the union of those.
type AnyEvent<Events> = { [Name in keyof Events]: { name: Name; args: Events[Name] } }[keyof Events]

export interface Emitter<Events extends Record<keyof Events, unknown[]>> {
  on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): void
  onAny(listener: (event: AnyEvent<Events>) => void): void
  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void
}

export function createEmitter<Events extends Record<keyof Events, unknown[]>>(): Emitter<Events> {
  const listeners: ((event: { name: string; args: unknown[] }) => void)[] = []
  return {
    on(name: string, listener: (...args: unknown[]) => void) {
      listeners.push((event) => event.name === name && listener(...event.args))
    },
    onAny: (listener: () => void) => void listeners.push(listener),
    emit(name: string, ...args: unknown[]) {
      for (const listener of listeners) listener({ name, args })
    },
  } as never
}
