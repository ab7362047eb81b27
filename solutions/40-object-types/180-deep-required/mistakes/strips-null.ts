// `NonNullable` also removes `null`, and the `undefined` of keys that were never optional. Recurse on the
// property's type as it is, and leave the removing to `-?`.
type Fill<T> = { [Key in keyof T]-?: DeepRequired<NonNullable<T[Key]>> }

export type DeepRequired<T> = T extends Function | Date
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? { [Index in keyof T]: DeepRequired<T[Index]> }
      : Fill<T>
    : T extends object
      ? Fill<T>
      : T
