// The methods of `Date` are listed as paths. It is an object like any other to the compiler, so it
// has to be ruled out by name.
type Leaf = readonly unknown[] | ((...args: never[]) => unknown)

type PathsThrough<T, Key extends keyof T> = Key extends string | number ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never

export type Paths<T> = T extends Leaf ? never : T extends object ? PathsThrough<T, keyof T> : never
