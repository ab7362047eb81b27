// A tuple that is already readonly is not treated like other tuples. It should stay a tuple, with its
// members locked too. Check which branch it takes: it does not fit a pattern for a mutable list.
export type DeepReadonly<T> = T extends Function
  ? T
  : T extends unknown[]
    ? { readonly [Index in keyof T]: DeepReadonly<T[Index]> }
    : T extends readonly [unknown, ...unknown[]]
      ? T
      : T extends object
        ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
        : T
