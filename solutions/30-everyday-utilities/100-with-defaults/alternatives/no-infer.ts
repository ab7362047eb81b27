// `NoInfer` makes sure that only the defaults decide `T`, and `Required` says that every setting is filled.
type Overrides<T> = { [Key in keyof T]?: T[Key] }

export function withDefaults<T extends object>(defaults: T, options: NoInfer<Overrides<T>>): Required<T> {
  return { ...defaults, ...options } as never
}
