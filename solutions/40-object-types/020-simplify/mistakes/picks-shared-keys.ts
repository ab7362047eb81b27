// For a union, `keyof T` is only the keys that every member has, and handing those to `Pick` or
// `Omit` makes a single object of them. Write the mapping yourself, directly over `keyof T`.
export type Simplify<T> = Pick<T, keyof T>
