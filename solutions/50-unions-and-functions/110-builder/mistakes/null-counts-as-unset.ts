// A key that may hold `null` or `undefined` can be set again. Whether a key is taken does not depend
// on its value, so look only at the keys gathered so far.
type Unused<Key, Settings> = Settings extends Record<Key & string, {}> ? never : Key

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
