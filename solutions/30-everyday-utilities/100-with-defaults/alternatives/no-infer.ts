type Overrides<T> = { [Key in keyof T]?: T[Key] }

export function withDefaults<T extends object>(defaults: T, options: NoInfer<Overrides<T>>): Required<T> {
  return { ...defaults, ...options } as never
}
