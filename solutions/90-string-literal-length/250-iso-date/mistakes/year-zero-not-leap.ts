// The year `0000` has no 29 February, but 0 divides by 400. `00` has to be left out only as the
// last two digits of a year, not as the first two.
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type TwoDigits = `${Digit}${Digit}`

type Month = Exclude<`0${Digit}`, '00'> | '10' | '11' | '12'
type ShortMonth = '04' | '06' | '09' | '11'
type First28Days = Exclude<`${0 | 1 | 2}${Digit}`, '00' | '29'>

type MultipleOfFour = `${0 | 2 | 4 | 6 | 8}${0 | 4 | 8}` | `${1 | 3 | 5 | 7 | 9}${2 | 6}`

type IsYear<Year extends string> = Year extends `${infer A}${infer B}${infer LastTwo}`
  ? [A, B, LastTwo] extends [Digit, Digit, TwoDigits]
    ? true
    : false
  : false

type LeapYear = `${string}${Exclude<MultipleOfFour, '00'>}` | `${Exclude<MultipleOfFour, '00'>}00`

type DaysOf<Year extends string, M extends Month> = M extends '02'
  ? First28Days | (Year extends LeapYear ? '29' : never)
  : First28Days | '29' | '30' | (M extends ShortMonth ? never : '31')

export type IsIsoDate<S extends string> = S extends `${infer Year}-${infer M extends Month}-${infer Day}`
  ? [IsYear<Year>, Day] extends [true, DaysOf<Year, M>]
    ? true
    : false
  : false
