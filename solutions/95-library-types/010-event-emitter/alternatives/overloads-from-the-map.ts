// Each event contributes one signature, and an intersection of signatures behaves as overloads.
type All<Union> = (Union extends unknown ? (member: Union) => void : never) extends (member: infer Both) => void ? Both : never

type Sender<Events, Name> = Name extends keyof Events ? (name: Name, ...args: Extract<Events[Name], unknown[]>) => void : never
type Heard<Events, Name> = Name extends keyof Events ? { name: Name; args: Events[Name] } : never

export interface Emitter<Events extends Record<keyof Events, unknown[]>> {
  on: <Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => unknown) => void
  onAny: (listener: (event: Heard<Events, keyof Events>) => unknown) => void
  emit: All<Sender<Events, keyof Events>>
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
