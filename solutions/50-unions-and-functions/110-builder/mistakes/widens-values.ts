// The values are widened: `'A4'` becomes `string` and `[1, 4]` becomes `number[]`. A type parameter
// can ask for its argument to be read as if it had `as const`.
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
