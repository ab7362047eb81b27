// An abstract class has instances too, through its subclasses, but it does not match a plain `new`
// signature. Loosen both the constraint and the pattern.
export type MyInstanceType<C extends new (...args: never) => unknown> = C extends new (...args: never) => infer Instance
  ? Instance
  : never
