// When the pattern does not match, `T` comes back as it is, and an empty `T` may be readonly. The
// result is always mutable, so give a fresh empty tuple there.
export type Pop<T extends readonly unknown[]> = T extends readonly [...infer Front, unknown] ? Front : T
