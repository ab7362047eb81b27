// An instance or a plain function is accepted where it should be an error. Say in a constraint that
// `C` must be a constructor.
export type MyInstanceType<C> = C extends abstract new (...args: never) => infer Instance ? Instance : never
