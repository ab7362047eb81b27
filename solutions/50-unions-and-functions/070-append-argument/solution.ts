export type AppendArgument<F extends (...args: never[]) => unknown, A> = F extends (...args: infer Args) => infer Result
  ? (...args: [...Args, A]) => Result
  : never
