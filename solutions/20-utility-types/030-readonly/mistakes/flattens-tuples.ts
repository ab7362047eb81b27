// A tuple comes out as a plain readonly array, and forgets which member is where. Arrays need no
// branch of their own: a mapped type over `keyof T` keeps their shape.
export type MyReadonly<T> = T extends (infer Item)[] ? readonly Item[] : { readonly [Key in keyof T]: T[Key] }
