type AnyClass = abstract new (...args: never) => unknown

export type MyConstructorParameters<C extends AnyClass> = C extends abstract new (...args: infer Args) => unknown
  ? Args
  : never
