// Position 0 of an empty tuple reads as `undefined`, not `never`. Check that there is a member
// before you hand it back.
export type First<T extends readonly unknown[]> = T[0]
