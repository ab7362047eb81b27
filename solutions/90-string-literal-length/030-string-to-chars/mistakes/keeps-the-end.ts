// Every tuple ends with an extra `''`. The pattern still matches a single character, so the only
// string that reaches the other branch is the empty one, and it has nothing to add.
export type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : [S]
