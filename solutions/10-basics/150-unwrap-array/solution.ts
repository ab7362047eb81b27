export type Unwrap<T> = T extends readonly (infer Item)[] ? Item : T
