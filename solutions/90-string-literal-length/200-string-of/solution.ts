type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Indexes<S extends string, Seen extends unknown[] = []> = S extends `${infer First}${infer Rest}`
  ? Seen['length'] | Indexes<Rest, [...Seen, First]>
  : never

type LengthBetween<S extends string, Min extends number, Max extends number> =
  Max extends Indexes<S> ? false : Min extends Indexes<`${S}.`> ? true : false

export type IsStringOf<S extends string, Chars extends string, Min extends number, Max extends number> =
  CharsOf<S> extends Chars ? LengthBetween<S, Min, Max> : false
