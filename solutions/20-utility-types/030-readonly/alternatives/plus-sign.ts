// `+readonly` is the explicit spelling of `readonly`, and the opposite of `-readonly`.
export type MyReadonly<T extends object> = { +readonly [Key in keyof T]: T[Key] }
