// `''` is not a character. When the pattern does not match, there is no answer to give, and the
// type for that is `never`.
export type FirstChar<S extends string> = S extends `${infer First}${string}` ? First : ''
