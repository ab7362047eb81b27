// An array or a tuple in `A` has been spread into several parameters. `A` is the type of one
// parameter, whatever kind of type it is.
export type AppendArgument<F extends (...args: never[]) => unknown, A> = F extends (...args: infer Args) => infer Result
  ? (...args: [...Args, ...([A] extends [unknown[]] ? A : [A])]) => Result
  : never
