// A value that may be `null` or `undefined` is refused. A setting may hold anything, so the value's
// type parameter needs no constraint.
type Unused<Key, Settings> = Key extends keyof Settings ? never : Key

export class Builder<Settings = {}> {
  constructor(private readonly values: object = {}) {}

  set<Key extends string, const Value extends {}>(
    key: Unused<Key, Settings>,
    value: Value,
  ): Builder<Settings & Record<Key, Value>> {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): Settings {
    return this.values as never
  }
}
