export type Promisify<F extends (...args: never[]) => unknown> = unknown
