export function defineStore(options: { state: object; methods: object }): unknown {
  return { ...options.state, ...options.methods } as never
}
