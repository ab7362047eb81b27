// The event of a key that does not exist is accepted. Constrain the type parameter to the object's
// own keys, so that the call itself is refused.
export type Watched<T> = T & {
  on<Key extends string>(event: `${Key}Changed`, listener: (value: T[Key & keyof T]) => void): void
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
