// The extra `& {}` changes no member. It makes editors show the properties in place of the alias's name.
export type Simplify<T> = { [Key in keyof T]: T[Key] } & {}
