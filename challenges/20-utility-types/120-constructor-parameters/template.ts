export type MyConstructorParameters<C> = unknown
