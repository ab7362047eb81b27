// Only the latest key is remembered. The builder that `set` returns has to carry what was gathered
// before as well as the new key.
export class Builder<Settings = {}> {
  constructor(private readonly values: object = {}) {}

  set<Key extends string, const Value>(key: Exclude<Key, keyof Settings>, value: Value): Builder<Record<Key, Value>> {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): Settings {
    return this.values as never
  }
}
