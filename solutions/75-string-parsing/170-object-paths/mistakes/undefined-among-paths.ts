// `undefined` turns up among the paths. A mapped type keeps the `?` of an optional key, so indexing
// it adds `undefined`. Remove that modifier as you map.
type Leaf = Date | readonly unknown[] | ((...args: never[]) => unknown)

export type Paths<T> = T extends Leaf
  ? never
  : T extends object
    ? { [Key in keyof T]: Key extends string | number ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never }[keyof T]
    : never
