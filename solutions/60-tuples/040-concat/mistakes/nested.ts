// This is a pair whose two members are tuples. To copy their members into the result, spread each
// of them.
export type Concat<A extends readonly unknown[], B extends readonly unknown[]> = [A, B]
