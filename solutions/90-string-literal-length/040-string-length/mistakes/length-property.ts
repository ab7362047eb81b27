// `S['length']` reads the `length` property that all strings share, and its type is plain
// `number`. Only a tuple has a literal length.
export type StringLength<S extends string> = S['length']
