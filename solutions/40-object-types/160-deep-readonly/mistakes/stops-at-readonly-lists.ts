// A list that is already readonly has come back as it was, but its members can still be changed. It
// needs the same treatment as any other list.
export type DeepReadonly<T> = T extends Function
  ? T
  : T extends unknown[]
    ? { readonly [Index in keyof T]: DeepReadonly<T[Index]> }
    : T extends readonly unknown[]
      ? T
      : T extends object
        ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
        : T
