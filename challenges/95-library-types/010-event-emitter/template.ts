export interface Emitter<Events extends Record<keyof Events, unknown[]>> {
  on(name: string, listener: (...args: unknown[]) => void): void
  onAny(listener: (event: { name: string; args: unknown[] }) => void): void
  emit(name: string, ...args: unknown[]): void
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
