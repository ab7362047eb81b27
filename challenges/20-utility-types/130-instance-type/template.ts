export type MyInstanceType<C> = unknown
