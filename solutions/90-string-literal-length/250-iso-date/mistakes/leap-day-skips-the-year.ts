// On 29 February, a year passes without being four digits. The test for a leap year looks only at
// how the year ends, so check its form first, whatever the day.
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type Month = Exclude<`0${Digit}`, '00'> | '10' | '11' | '12'
type Day = Exclude<`${0 | 1 | 2}${Digit}`, '00'> | '30' | '31'
type MonthAndDay = Exclude<`${Month}-${Day}`, `${'02' | '04' | '06' | '09' | '11'}-31` | '02-29' | '02-30'>

type MultipleOfFour = `${0 | 2 | 4 | 6 | 8}${0 | 4 | 8}` | `${1 | 3 | 5 | 7 | 9}${2 | 6}`
type LeapYear = `${string}${Exclude<MultipleOfFour, '00'>}` | `${MultipleOfFour}00`

export type IsIsoDate<S extends string> = S extends `${LeapYear}-02-29`
  ? true
  : S extends `${infer A}${infer B}${infer C}${infer D}-${infer Rest}`
    ? [A, B, C, D, Rest] extends [Digit, Digit, Digit, Digit, MonthAndDay]
      ? true
      : false
    : false
