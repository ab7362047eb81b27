// Allows number keys as well as strings in the names of events.
export type Watched<T> = T & {
  on<Key extends keyof T & (string | number)>(event: `${Key}Changed`, listener: (value: T[Key]) => void): void
}
export function watch<T extends object>(target: T): Watched<T> {
  const listeners: { event: string; listener: (value: unknown) => void }[] = []
  const on = (event: string, listener: (value: unknown) => void) => listeners.push({ event, listener })
  return new Proxy(target, {
    get: (object, key) => (key === 'on' ? on : Reflect.get(object, key)),
    set(object, key, value) {
      const stored = Reflect.set(object, key, value)
      for (const { event, listener } of listeners) if (event === `${String(key)}Changed`) listener(value)
      return stored
    },
  }) as never
}
