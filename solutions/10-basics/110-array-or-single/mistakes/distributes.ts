// Each member of a union has got an array of its own, so no array can mix them. A conditional type
// splits a union, and you need none here.
export type ArrayOrSingle<T> = T extends unknown ? T | T[] : never
