// Indexing a string type by a number gives `string`, whatever the literal. To get at one character,
// match the string against a template.
export type FirstChar<S extends string> = S[0]
