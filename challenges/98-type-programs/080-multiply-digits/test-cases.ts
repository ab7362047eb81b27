import type { Equal, Expect } from '@type-challenges/utils'
import type { MultiplyDigits } from './template'

export type Cases = {
  'multiplies two digits': Expect<Equal<MultiplyDigits<'2', '4'>, '8'>>
  'writes a product of two digits': Expect<Equal<MultiplyDigits<'7', '8'>, '56'>>
  'multiplies each column by one digit': Expect<Equal<MultiplyDigits<'312', '3'>, '936'>>
  'carries more than one': Expect<Equal<MultiplyDigits<'789', '9'>, '7101'>>
  'shifts the row of the tens': Expect<Equal<MultiplyDigits<'12', '13'>, '156'>>
  'carries while adding the rows': Expect<Equal<MultiplyDigits<'61', '53'>, '3233'>>
  'keeps the place of a zero in the second number': Expect<Equal<MultiplyDigits<'47', '2050'>, '96350'>>
  'gives one zero when the second number is zero': Expect<Equal<MultiplyDigits<'4096', '0'>, '0'>>
  'gives one zero when the first number is zero': Expect<Equal<MultiplyDigits<'0', '257'>, '0'>>
  'stays exact where a number would not': Expect<
    Equal<MultiplyDigits<'2147483647', '4294967291'>, '9223372021822390277'>
  >
  'multiplies 20 digits by 20': Expect<
    Equal<MultiplyDigits<'99999999999999999999', '99999999999999999999'>, '9999999999999999999800000000000000000001'>
  >
}
