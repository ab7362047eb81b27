// Builds the new function from `Parameters` and `ReturnType`, with no conditional type of its own.
export type AppendArgument<F extends (...args: any[]) => unknown, A> = (
  ...args: [...Parameters<F>, extra: A]
) => ReturnType<F>
