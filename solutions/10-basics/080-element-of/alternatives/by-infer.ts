// Matches the array against a pattern and names its element with `infer`, in place of indexing by `number`.
export type ElementOf<T> = T extends readonly (infer Item)[] ? Item : never
