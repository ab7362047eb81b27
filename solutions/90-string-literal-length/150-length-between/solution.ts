type Indexes<S extends string, Seen extends unknown[] = []> = S extends `${infer First}${infer Rest}`
  ? Seen['length'] | Indexes<Rest, [...Seen, First]>
  : never

type IsLongerThan<S extends string, N extends number> = N extends Indexes<S> ? true : false

// A string has at least N characters exactly when one more would make it longer than N.
type IsAtLeast<S extends string, N extends number> = IsLongerThan<`${S}.`, N>

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  IsLongerThan<S, Max> extends true ? false : IsAtLeast<S, Min>
