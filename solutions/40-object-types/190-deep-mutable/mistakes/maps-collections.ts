// A mapped type cannot unlock a `ReadonlyMap` or `ReadonlySet`: it copies the methods that are there and
// adds none. Match each collection, infer what it holds, and build the mutable one.
export type DeepMutable<T> = T extends Function | Date
  ? T
  : T extends object
    ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
    : T
