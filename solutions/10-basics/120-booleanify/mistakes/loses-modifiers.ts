// The keys are right, but `?` and `readonly` are gone. They are copied only when a mapped type
// loops over `keyof T` directly, and not when the keys are handed on as a plain union, as they are
// to `Record`.
export type Booleanify<T> = Record<keyof T, boolean>
