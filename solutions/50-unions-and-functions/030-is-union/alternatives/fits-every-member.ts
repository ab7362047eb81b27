// Makes a function for each member. They can all take the whole of `T` only if it is no union.
type Consumers<T> = T extends unknown ? (member: T) => void : never

export type IsUnion<T> = [Consumers<T>] extends [(whole: T) => void] ? false : true
