export class Builder {
  constructor(private readonly values: object = {}) {}

  set(key: string, value: unknown): Builder {
    return new Builder({ ...this.values, [key]: value }) as never
  }

  build(): unknown {
    return this.values as never
  }
}
