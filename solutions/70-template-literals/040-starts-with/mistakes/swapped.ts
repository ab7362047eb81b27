// The question is the wrong way round: it asks whether `P` starts with `S`. The string under test
// goes before `extends`, and the pattern is built from the prefix.
export type StartsWith<S extends string, P extends string> = P extends `${S}${string}` ? true : false
