export type MyReadonly<T> = { readonly [Grin in keyof T]: T[Grin] }
