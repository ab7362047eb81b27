type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

type TakeDigits<S extends string, Taken extends unknown[] = []> =
  S extends `${infer First extends HexDigit}${infer Rest}`
    ? TakeDigits<Rest, [...Taken, First]>
    : { count: Taken['length']; left: S }

export type IsMd5<S extends string> = TakeDigits<S> extends { count: 32; left: '' } ? true : false
