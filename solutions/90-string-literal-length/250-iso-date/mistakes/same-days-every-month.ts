// Every month is given 31 days. The days that are allowed have to be worked out from the month, and
// for February from the year as well.
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type Month = Exclude<`0${Digit}`, '00'> | '10' | '11' | '12'
type Day = Exclude<`${0 | 1 | 2}${Digit}`, '00'> | '30' | '31'

export type IsIsoDate<S extends string> = S extends `${infer A}${infer B}${infer C}${infer D}-${Month}-${Day}`
  ? [A, B, C, D] extends Digit[]
    ? true
    : false
  : false
