// Infers the whole name of the event, and parses the key back out of it to find the value.
type ValueFor<T, Event> = Event extends `${infer Key}Changed` ? T[Key & keyof T] : never

export type Watched<T> = T & {
  on: <Event extends `${keyof T & string}Changed`>(event: Event, listener: (value: ValueFor<T, Event>) => void) => void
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
