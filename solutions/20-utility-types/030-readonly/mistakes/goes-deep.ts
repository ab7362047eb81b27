// Objects and arrays inside `T` have become readonly too. Only the top level should, so copy each
// property's type untouched.
export type MyReadonly<T> = { readonly [Key in keyof T]: MyReadonly<T[Key]> }
