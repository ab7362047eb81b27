// Always 0, but the compiler cannot say so until it knows T.
type DeferredZero<T> = T extends unknown ? 0 : never

export type MyNoInfer<T> = [T][DeferredZero<T>]
