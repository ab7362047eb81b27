// The new parameter has gone in first. A rest parameter must come last in a parameter list, but a
// spread inside a tuple need not, so build the whole list as one tuple.
export type AppendArgument<F extends (...args: never[]) => unknown, A> = F extends (...args: infer Args) => infer Result
  ? (extra: A, ...args: Args) => Result
  : never
