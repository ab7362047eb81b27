// Tests for `false` and swaps the branches. `true | false` is `boolean` spelled out.
export type If<C extends true | false, T, F> = C extends false ? F : T
