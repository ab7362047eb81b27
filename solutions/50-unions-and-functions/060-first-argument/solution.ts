export type FirstArgument<F extends (...args: never[]) => unknown> = Parameters<F>[0]
