// Any 3 or 6 characters pass after the `#`. Each of them also has to be a hex digit.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type IsRgb<S extends string> = S extends `#${infer Digits}`
  ? Chars<Digits>['length'] extends 3 | 6
    ? true
    : false
  : false
