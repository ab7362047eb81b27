// A tuple whose members are all optional is taken for an array, because it does not match a pattern
// that demands a first member. Its `length` still tells it from one.
type Leaf = Function | Date

type KeepGaps<T> = { [Index in keyof T]: DeepRequired<T[Index]> }
type Fill<T> = { [Key in keyof T]-?: DeepRequired<T[Key]> }

export type DeepRequired<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? T extends readonly [unknown, ...unknown[]]
      ? Fill<T>
      : KeepGaps<T>
    : T extends object
      ? Fill<T>
      : T
