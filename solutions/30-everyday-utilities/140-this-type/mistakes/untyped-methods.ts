// The methods are on `this`, but only as some kind of function, so calls between them go unchecked. Give
// `ThisType` the inferred type of the methods, which has their signatures.
export function defineStore<State, Methods>(options: {
  state: State
  methods: Methods & ThisType<State & Record<keyof Methods, Function>>
}): State & Methods {
  return { ...options.state, ...options.methods } as never
}
