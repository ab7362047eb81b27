// An intersection does not replace a shared key: it demands both types at once. Remove the shared keys
// from one side first.
export type Merge<A, B> = A & B
