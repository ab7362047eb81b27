type Leaf = Function | Date

type KeepGaps<T> = { [Index in keyof T]: DeepRequired<T[Index]> }
type Fill<T> = { [Key in keyof T]-?: DeepRequired<T[Key]> }

export type DeepRequired<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? KeepGaps<T>
      : Fill<T>
    : T extends object
      ? Fill<T>
      : T
