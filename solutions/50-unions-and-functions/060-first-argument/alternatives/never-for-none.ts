// Tests for an empty list of parameters first, and gives `never` for it in place of `undefined`.
export type FirstArgument<F extends (...args: any[]) => unknown> = Parameters<F> extends [] ? never : Parameters<F>[0]
