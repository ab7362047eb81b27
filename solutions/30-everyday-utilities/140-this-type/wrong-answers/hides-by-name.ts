// It hides the keys state and methods, which the state may have too.
export function defineStore<S extends object, M extends object>(options: { state: S; methods: M } & { methods: ThisType<M & Omit<S, 'state' | 'methods'>> }): M & S {
  return { ...options.state, ...options.methods } as never
}

