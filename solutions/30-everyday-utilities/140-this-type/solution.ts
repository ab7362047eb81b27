type Store<State, Methods> = State & Methods

type StoreOptions<State, Methods> = {
  state: State
  methods: Methods & ThisType<Store<State, Methods>>
}

export function defineStore<State extends object, Methods extends object>(
  options: StoreOptions<State, Methods>,
): Store<State, Methods> {
  return { ...options.state, ...options.methods } as never
}
