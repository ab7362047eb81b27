export type Curried<F extends (...args: never[]) => unknown> = unknown
