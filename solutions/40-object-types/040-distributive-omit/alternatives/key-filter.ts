// A mapped type over `keyof T` distributes by itself, with or without an `as` clause.
export type DistributiveOmit<T, K> = { [Key in keyof T as Key extends K ? never : Key]: T[Key] }
