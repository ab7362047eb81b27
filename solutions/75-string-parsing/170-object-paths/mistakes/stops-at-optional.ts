// The paths below an optional or nullable key are missing. Its value is a union with `undefined` or
// `null`, which as a whole does not extend `object`. Let the test distribute over it.
type Leaf = Date | readonly unknown[] | ((...args: never[]) => unknown)

type PathsThrough<T, Key extends keyof T> = Key extends string | number
  ? `${Key}` | (T[Key] extends object ? `${Key}.${Paths<T[Key]>}` : never)
  : never

export type Paths<T> = T extends Leaf ? never : T extends object ? PathsThrough<T, keyof T> : never
