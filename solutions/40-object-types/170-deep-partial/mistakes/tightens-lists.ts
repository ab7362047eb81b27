// A list has come out stricter than it went in. `-?` takes away the `undefined` and the optional
// members that it already had. A list needs no modifier at all, added or removed.
type Leaf = Function | Date

export type DeepPartial<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]-?: DeepPartial<T[Index]> }
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T
