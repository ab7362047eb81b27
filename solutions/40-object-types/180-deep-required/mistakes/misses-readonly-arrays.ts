// A readonly array has lost the `undefined` among its members. It does not extend `unknown[]`, so it
// is treated like a plain object. Test with a pattern that both kinds of array match.
type Leaf = Function | Date

type KeepGaps<T> = { [Index in keyof T]: DeepRequired<T[Index]> }
type Fill<T> = { [Key in keyof T]-?: DeepRequired<T[Key]> }

export type DeepRequired<T> = T extends Leaf
  ? T
  : T extends unknown[]
    ? number extends T['length']
      ? KeepGaps<T>
      : Fill<T>
    : T extends object
      ? Fill<T>
      : T
