// Lets a template literal type spell out all 17,576 codes, and asks whether `S` is one of them.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Capital = CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>

export type IsCurrencyCode<S extends string> = S extends `${Capital}${Capital}${Capital}` ? true : false
