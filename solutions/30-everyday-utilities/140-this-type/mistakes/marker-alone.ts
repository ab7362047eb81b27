// The methods are missing from both `this` and the store. `ThisType` has no members from which they could
// be inferred, so the type of `methods` must also mention their type parameter directly.
export function defineStore<State, Methods>(options: {
  state: State
  methods: ThisType<State & Methods>
}): State & Methods {
  return { ...options.state, ...options.methods } as never
}
