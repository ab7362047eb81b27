// A backwards range still has characters in it. When `To` does not turn up after `From`, drop
// whatever was collected on the way and give `never`.
type Run = 'abcdefghijklmnopqrstuvwxyz' | 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' | '0123456789'

type Until<S, To> = S extends `${infer First}${infer Rest}`
  ? First | (First extends To ? never : Until<Rest, To>)
  : never

export type CharRange<From extends string, To extends string, R = Run> = R extends `${string}${From}${infer After}`
  ? Until<`${From}${After}`, To>
  : never
