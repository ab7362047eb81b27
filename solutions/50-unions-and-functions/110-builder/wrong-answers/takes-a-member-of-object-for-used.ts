// A key is tested with Record, which the members of Object satisfy.
type Unused<Key, Settings> = Settings extends Record<Key & string, unknown> ? never : Key
export class Builder<Settings = {}> {
  constructor(private readonly values: object = {}) {}
  set<Key extends string, const Value>(
    key: Unused<Key, Settings>,
    value: Value,
  ): Builder<Settings & Record<Key, Value>> {
    return new Builder({ ...this.values, [key]: value }) as never
  }
  build(): Settings {
    return this.values as never
  }
}
