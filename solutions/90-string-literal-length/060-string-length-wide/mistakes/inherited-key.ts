// `'constructor'` is taken for a pattern, because even `{}` has a member of that name. Give the
// record a value type that the inherited member cannot satisfy.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type StringLength<S extends string> = S extends unknown
  ? {} extends Record<S, unknown>
    ? number
    : Chars<S>['length']
  : never
