// `T & {}` removes `null` and `undefined`, so it is not the same type as `T`, and the compiler can
// still infer through an intersection. Defer the type instead of adding to it.
export type MyNoInfer<T> = T & {}
