// Digits and symbols pass for capitals. `Uppercase` leaves them as they are, so "unchanged by
// `Uppercase`" only means "not a small letter". List the capitals.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type IsCurrencyCode<S extends string> = Chars<S>['length'] extends 3
  ? S extends Uppercase<S>
    ? true
    : false
  : false
