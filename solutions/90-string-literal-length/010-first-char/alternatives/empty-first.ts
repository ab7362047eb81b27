// Deals with the empty string first, and gives back a string that the pattern cannot split, such as `string`.
export type FirstChar<S extends string> = S extends '' ? never : S extends `${infer First}${infer _Rest}` ? First : S
