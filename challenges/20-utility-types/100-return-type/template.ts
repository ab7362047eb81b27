export type MyReturnType<F> = unknown
