// In `onAny`, checking the name does not narrow the arguments. One object with two unions in it allows
// every combination; a union with one object for each event does not.
type AnyEvent<Events> = { name: keyof Events; args: Events[keyof Events] }

type Call<Events extends Record<keyof Events, unknown[]>> = {
  [Name in keyof Events]: [name: Name, ...args: Events[Name]]
}[keyof Events]

export interface Emitter<Events extends Record<keyof Events, unknown[]>> {
  on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): void
  onAny(listener: (event: AnyEvent<Events>) => void): void
  emit(...call: Call<Events>): void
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
