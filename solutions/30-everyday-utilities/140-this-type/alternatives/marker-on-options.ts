// The compiler also looks for the marker on the object literals around the one that holds the method.
export function defineStore<State, Methods extends Record<string, (...args: never[]) => unknown>>(
  options: { state: State; methods: Methods } & ThisType<State & Methods>,
): State & Methods {
  return { ...options.state, ...options.methods } as never
}
