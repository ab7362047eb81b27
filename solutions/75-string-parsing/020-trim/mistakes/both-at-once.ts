// Padding is removed only in pairs, so whatever one end has more of stays. Give each end a pattern
// of its own.
type Whitespace = ' ' | '\t' | '\n' | '\r'

export type Trim<S extends string> = S extends `${Whitespace}${infer Rest}${Whitespace}` ? Trim<Rest> : S
