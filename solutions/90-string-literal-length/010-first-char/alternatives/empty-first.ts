export type FirstChar<S extends string> = S extends '' ? never : S extends `${infer First}${infer _Rest}` ? First : S
