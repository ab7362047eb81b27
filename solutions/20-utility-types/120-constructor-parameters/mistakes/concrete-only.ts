// An abstract class does not match a plain `new` signature, because it cannot be constructed. Both
// the constraint and the pattern need the form that allows for that.
export type MyConstructorParameters<C extends new (...args: never) => unknown> = C extends new (
  ...args: infer Args
) => unknown
  ? Args
  : never
