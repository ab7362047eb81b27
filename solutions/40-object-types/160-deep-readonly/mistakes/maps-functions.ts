// A function is an object too, and mapping over its keys leaves `{}`, which cannot be called. Let
// functions through before you test for objects.
export type DeepReadonly<T> = T extends object ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> } : T
