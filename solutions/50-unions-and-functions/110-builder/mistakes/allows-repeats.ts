// The keys are gathered, but a repeated one is accepted. The call is refused only if an argument does
// not fit, so the check belongs in the type of `key`, not in the return type.
export class Builder<Settings = {}> {
  constructor(private readonly values: object = {}) {}

  set<Key extends string, const Value>(key: Key, value: Value): Builder<Settings & Record<Key, Value>> {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): Settings {
    return this.values as never
  }
}
