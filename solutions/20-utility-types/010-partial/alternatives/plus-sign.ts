// `+?` is the explicit spelling of `?`, and the opposite of `-?`.
export type MyPartial<T extends object> = { [Key in keyof T]+?: T[Key] }
