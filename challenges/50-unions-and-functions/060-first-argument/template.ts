export type FirstArgument<F> = unknown
