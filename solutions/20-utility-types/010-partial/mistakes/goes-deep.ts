// Nested objects have become partial too. Only the top level should change, so leave each
// property's type as it is.
export type MyPartial<T> = { [Key in keyof T]?: MyPartial<T[Key]> }
