// Constraints without `readonly` refuse tuples written `as const`. Spreading only reads a tuple, so
// ask for no more than that.
export type Concat<A extends unknown[], B extends unknown[]> = [...A, ...B]
