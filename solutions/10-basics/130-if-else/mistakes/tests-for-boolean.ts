// `false` takes the first branch too, because it is just as much a `boolean` as `true` is. Test for
// the one value that you mean.
export type If<C extends boolean, T, F> = C extends boolean ? T : F
