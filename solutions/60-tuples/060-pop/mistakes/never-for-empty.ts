// The empty tuple does not match the pattern and falls through to `never`. Going back with no
// screens open should leave an empty tuple.
export type Pop<T extends readonly unknown[]> = T extends readonly [...infer Front, unknown] ? Front : never
