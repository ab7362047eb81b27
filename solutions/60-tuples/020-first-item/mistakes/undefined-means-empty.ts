// A first member that is `undefined` is being taken for a missing one. Test the shape of the tuple,
// not the type at position 0.
export type First<T extends readonly unknown[]> = T[0] extends undefined ? never : T[0]
