// Walks the characters one by one: skips until `From`, then collects until `To`.
type Run = 'abcdefghijklmnopqrstuvwxyz' | 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' | '0123456789'

type Skip<S, From, To> = S extends `${infer First}${infer Rest}`
  ? First extends From
    ? Collect<S, To>
    : Skip<Rest, From, To>
  : never

type Collect<S, To, Found = never> = S extends `${infer First}${infer Rest}`
  ? First extends To
    ? Found | First
    : Collect<Rest, To, Found | First>
  : never

export type CharRange<From extends string, To extends string> = Skip<Run, From, To>
