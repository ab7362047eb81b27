// A branch of `undefined` is refused. `T` and `F` may be any types at all, so only `C` needs a
// constraint.
export type If<C extends boolean, T extends {} | null, F> = C extends true ? T : F
