export function withDefaults(defaults: object, options: object): unknown {
  return { ...defaults, ...options } as never
}
