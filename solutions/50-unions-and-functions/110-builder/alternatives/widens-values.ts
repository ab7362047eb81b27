// Without `const`, a value written in the call is widened: `'A4'` becomes `string`.
export class Builder<Settings = {}> {
  constructor(private readonly values: object = {}) {}

  set<Key extends string, Value>(
    key: Exclude<Key, keyof Settings>,
    value: Value,
  ): Builder<Settings & Record<Key, Value>> {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): Settings {
    return this.values as never
  }
}
