export type FirstChar<S extends string> = S extends `${infer First}${string}` ? First : never
