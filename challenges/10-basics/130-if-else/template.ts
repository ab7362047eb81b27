export type If<C, T, F> = unknown
