export type If<C extends true | false, T, F> = C extends false ? F : T
