export type MyParameters<F> = unknown
