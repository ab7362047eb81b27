type Consumers<T> = T extends unknown ? (member: T) => void : never

export type IsUnion<T> = [Consumers<T>] extends [(whole: T) => void] ? false : true
