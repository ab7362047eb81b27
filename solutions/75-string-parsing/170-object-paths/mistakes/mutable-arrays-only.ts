// A readonly array or tuple is searched like an object, because it does not extend a mutable array
// type. Test against a `readonly` array, which covers both.
type Leaf = Date | unknown[] | ((...args: never[]) => unknown)

type PathsThrough<T, Key extends keyof T> = Key extends string | number ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never

export type Paths<T> = T extends Leaf ? never : T extends object ? PathsThrough<T, keyof T> : never
