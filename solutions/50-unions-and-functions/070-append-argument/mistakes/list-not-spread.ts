// The old parameters have become one parameter that takes a tuple. Spread them with `...` into the
// new list.
export type AppendArgument<F extends (...args: never[]) => unknown, A> = F extends (...args: infer Args) => infer Result
  ? (...args: [Args, A]) => Result
  : never
