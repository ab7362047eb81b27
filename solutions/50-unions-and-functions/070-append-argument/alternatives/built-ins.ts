export type AppendArgument<F extends (...args: any[]) => unknown, A> = (
  ...args: [...Parameters<F>, extra: A]
) => ReturnType<F>
