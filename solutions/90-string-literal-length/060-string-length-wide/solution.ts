type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type IsWide<S extends string> = {} extends Record<S, never> ? true : false

export type StringLength<S extends string> = S extends unknown
  ? IsWide<S> extends true
    ? number
    : Chars<S>['length']
  : never
