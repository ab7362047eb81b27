// Only tests that `T` is an array, then reads the element with `T[number]` in place of `infer`.
export type Unwrap<T> = T extends readonly unknown[] ? T[number] : T
