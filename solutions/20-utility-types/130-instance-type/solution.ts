type AnyClass = abstract new (...args: never) => unknown

export type MyInstanceType<C extends AnyClass> = C extends abstract new (...args: never) => infer Instance
  ? Instance
  : never
