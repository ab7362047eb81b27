// Text such as `'007'` is numeric but is not how the number prints, so `infer` gives plain `number`
// for it. Tell `number` from a literal before you return it.
export type ParseNumber<S extends string> = S extends `${infer N extends number}` ? N : never
