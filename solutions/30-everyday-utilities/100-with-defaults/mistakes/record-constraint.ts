// An interface is refused. It has no index signature, so it does not fit a constraint such as
// `Record<string, unknown>`. Ask only for an object.
export function withDefaults<T extends Record<string, unknown>>(defaults: T, options: Partial<T>): T {
  return { ...defaults, ...options } as never
}
