// Remembers the settings as a union of `[key, value]` pairs, and makes an object of them only in `build`.
export class Builder<Entries extends [string, unknown] = never> {
  constructor(private readonly values: object = {}) {}

  set<Key extends string, const Value>(key: Exclude<Key, Entries[0]>, value: Value): Builder<Entries | [Key, Value]> {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): { [Entry in Entries as Entry[0]]: Entry[1] } {
    return this.values as never
  }
}
