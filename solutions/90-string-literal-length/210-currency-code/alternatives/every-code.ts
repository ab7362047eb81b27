type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Capital = CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>

export type IsCurrencyCode<S extends string> = S extends `${Capital}${Capital}${Capital}` ? true : false
