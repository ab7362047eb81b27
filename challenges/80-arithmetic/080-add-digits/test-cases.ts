import type { Equal, Expect } from '@type-challenges/utils'
import type { AddDigits } from './template'

type FiftyNines = '99999999999999999999999999999999999999999999999999'

export type Cases = {
  'adds column by column': Expect<Equal<AddDigits<'123', '456'>, '579'>>
  'adds two zeros': Expect<Equal<AddDigits<'0', '0'>, '0'>>
  'carries into the next column': Expect<Equal<AddDigits<'38', '27'>, '65'>>
  'writes down the last carry': Expect<Equal<AddDigits<'7', '5'>, '12'>>
  'lines up a shorter second number': Expect<Equal<AddDigits<'4100', '23'>, '4123'>>
  'lines up a shorter first number': Expect<Equal<AddDigits<'6', '250'>, '256'>>
  'passes a carry along a run of nines': Expect<Equal<AddDigits<'1999', '1'>, '2000'>>
  'stays exact where a number would not': Expect<Equal<AddDigits<'9007199254740992', '1'>, '9007199254740993'>>
  'adds two numbers of 50 digits': Expect<
    Equal<AddDigits<FiftyNines, FiftyNines>, '199999999999999999999999999999999999999999999999998'>
  >
}
