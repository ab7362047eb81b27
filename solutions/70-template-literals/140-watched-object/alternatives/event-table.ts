// Builds a table from each event's name to its value, and has `on` look the name up.
type Events<T> = { [Key in keyof T as `${Key & string}Changed`]: T[Key] }

export type Watched<T> = T & {
  on<Event extends keyof Events<T>>(event: Event, listener: (value: Events<T>[Event]) => void): void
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
