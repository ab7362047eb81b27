// The returned store is right, but inside a method `this` is still only the methods object, without the
// state. Tell the compiler what `this` will be with `ThisType`.
export function defineStore<State, Methods>(options: { state: State; methods: Methods }): State & Methods {
  return { ...options.state, ...options.methods } as never
}
