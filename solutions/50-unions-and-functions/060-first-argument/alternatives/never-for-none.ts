export type FirstArgument<F extends (...args: any[]) => unknown> = Parameters<F> extends [] ? never : Parameters<F>[0]
