// Gathering every key into one mapped type makes an object, not an intersection. Functions lose their
// call signatures, and literals do not cancel out. Let inference from parameters do the joining.
type Keys<U> = U extends unknown ? keyof U : never
type ValueAt<U, Key> = U extends unknown ? (Key extends keyof U ? U[Key] : never) : never

export type UnionToIntersection<U> = { [Key in Keys<U>]: ValueAt<U, Key> }
