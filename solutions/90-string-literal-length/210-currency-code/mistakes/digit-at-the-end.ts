// A digit passes in the last place. All three places take the same 26 capitals.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Capital = CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>

export type IsCurrencyCode<S extends string> = S extends `${infer First}${infer Second}${infer Third}`
  ? [First, Second, Third] extends [Capital, Capital, Capital | CharsOf<'0123456789'>]
    ? true
    : false
  : false
