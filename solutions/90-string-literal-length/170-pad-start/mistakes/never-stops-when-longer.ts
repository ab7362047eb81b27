// A string that is already longer than `N` makes the recursion too deep: each step takes its length
// further from `N`. Stop on "at least `N`", or count from 0 so that you cannot miss it.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type PadStart<S extends string, N extends number, Char extends string> = Chars<S>['length'] extends N
  ? S
  : PadStart<`${Char}${S}`, N, Char>
