// An array of all the member types forgets their order and their number. Build a tuple, with square
// brackets around the parts.
export type Concat<A extends readonly unknown[], B extends readonly unknown[]> = (A[number] | B[number])[]
