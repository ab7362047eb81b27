export type AppendArgument<F extends (...args: never[]) => unknown, A> = unknown
