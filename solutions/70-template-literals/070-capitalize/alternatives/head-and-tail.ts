// Has a helper each for the first character and the rest. The mapped type keeps the members of a union apart.
type Head<S extends string> = S extends `${infer First}${string}` ? First : ''
type Tail<S extends string> = S extends `${infer _First}${infer Rest}` ? Rest : ''

export type MyCapitalize<S extends string> = { [Each in S]: `${Uppercase<Head<Each>>}${Tail<Each>}` }[S]
