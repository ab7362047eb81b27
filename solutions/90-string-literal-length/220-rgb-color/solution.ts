type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = Chars<'0123456789abcdefABCDEF'>[number]

type ThreeDigits = [HexDigit, HexDigit, HexDigit]

type Rgb = ['#', ...ThreeDigits] | ['#', ...ThreeDigits, ...ThreeDigits]

export type IsRgb<S extends string> = Chars<S> extends Rgb ? true : false
