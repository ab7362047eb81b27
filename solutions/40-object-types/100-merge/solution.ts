type Simplify<T> = { [Key in keyof T]: T[Key] }

export type Merge<A, B> = Simplify<Omit<A, keyof B> & B>
