export type ElementOf<T> = T extends readonly (infer Item)[] ? Item : never
