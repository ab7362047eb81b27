// Writes the options in place, and holds the methods to a record of functions.
export function defineStore<State extends object, Methods extends Record<string, (...args: any[]) => any>>(options: {
  state: State
  methods: Methods & ThisType<State & Methods>
}): State & Methods {
  return { ...options.state, ...options.methods } as never
}
