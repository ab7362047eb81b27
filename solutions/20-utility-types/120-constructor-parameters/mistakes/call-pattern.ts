// No class matches, so the false branch is always taken. The pattern describes something that is
// called, and a class is constructed.
type AnyClass = abstract new (...args: never) => unknown

export type MyConstructorParameters<C extends AnyClass> = C extends (...args: infer Args) => unknown ? Args : never
