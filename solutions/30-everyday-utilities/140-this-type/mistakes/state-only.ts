// The methods see the state but have lost sight of each other. `ThisType` replaces the usual `this`
// instead of adding to it, so it has to name the methods too.
export function defineStore<State, Methods>(options: {
  state: State
  methods: Methods & ThisType<State>
}): State & Methods {
  return { ...options.state, ...options.methods } as never
}
