// Number keys are left out, with everything below them. A template can print a number as well as a
// string; only symbols have to go.
type Leaf = Date | readonly unknown[] | ((...args: never[]) => unknown)

type PathsThrough<T, Key extends keyof T> = Key extends string ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never

export type Paths<T> = T extends Leaf ? never : T extends object ? PathsThrough<T, keyof T> : never
