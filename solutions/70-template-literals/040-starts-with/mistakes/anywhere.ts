// This is `includes`: a hole before `P` lets the match begin anywhere. Nothing may come before a
// prefix.
export type StartsWith<S extends string, P extends string> = S extends `${string}${P}${string}` ? true : false
