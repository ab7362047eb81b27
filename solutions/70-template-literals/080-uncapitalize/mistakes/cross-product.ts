// For a union, the first letters and the rests are worked out separately, and the template then
// pairs every letter with every rest. Split and join inside one distributive conditional type.
type Head<S extends string> = S extends `${infer First}${string}` ? First : ''
type Tail<S extends string> = S extends `${infer _First}${infer Rest}` ? Rest : ''

export type MyUncapitalize<S extends string> = `${Lowercase<Head<S>>}${Tail<S>}`
