// Readonly arrays are refused, because a plain array type demands methods such as `push`. Constrain
// `T` to an array that only has to be read.
export type ElementOf<T extends unknown[]> = T[number]
