// Lists every month and day of an ordinary year as one union, and adds `02-29` for a leap year.
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type Month = Exclude<`0${Digit}`, '00'> | '10' | '11' | '12'
type Day = Exclude<`${0 | 1 | 2}${Digit}`, '00'> | '30' | '31'
type MonthAndDay = Exclude<`${Month}-${Day}`, `${'02' | '04' | '06' | '09' | '11'}-31` | '02-29' | '02-30'>

type MultipleOfFour = `${0 | 2 | 4 | 6 | 8}${0 | 4 | 8}` | `${1 | 3 | 5 | 7 | 9}${2 | 6}`
type LeapYear = Exclude<`${Digit}${Digit}${MultipleOfFour}`, `${string}00`> | `${MultipleOfFour}00`

export type IsIsoDate<S extends string> = S extends `${infer Year}-${infer Rest}`
  ? Year extends `${Digit}${Digit}${Digit}${Digit}`
    ? Rest extends MonthAndDay | (Year extends LeapYear ? '02-29' : never)
      ? true
      : false
    : false
  : false
