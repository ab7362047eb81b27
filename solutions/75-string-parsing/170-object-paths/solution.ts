type Leaf = Date | readonly unknown[] | ((...args: never[]) => unknown)

type PathsThrough<T, Key extends keyof T> = Key extends string | number ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never

export type Paths<T> = T extends Leaf ? never : T extends object ? PathsThrough<T, keyof T> : never
