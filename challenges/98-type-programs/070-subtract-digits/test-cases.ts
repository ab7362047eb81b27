import type { Equal, Expect } from '@type-challenges/utils'
import type { SubtractDigits } from './template'

export type Cases = {
  'subtracts column by column': Expect<Equal<SubtractDigits<'879', '235'>, '644'>>
  'borrows from the next column': Expect<Equal<SubtractDigits<'52', '17'>, '35'>>
  'lines up a shorter second number': Expect<Equal<SubtractDigits<'4196', '23'>, '4173'>>
  'passes a borrow along a run of zeros': Expect<Equal<SubtractDigits<'7000', '1'>, '6999'>>
  'drops leading zeros': Expect<Equal<SubtractDigits<'1000', '999'>, '1'>>
  'writes zero as one digit with no sign': Expect<Equal<SubtractDigits<'365', '365'>, '0'>>
  'gives a negative result when the second is larger': Expect<Equal<SubtractDigits<'23', '81'>, '-58'>>
  'gives a negative result when the second is longer': Expect<Equal<SubtractDigits<'40', '115'>, '-75'>>
  'subtracts numbers of 40 digits': Expect<
    Equal<
      SubtractDigits<'9000000000000000000000000000000000000000', '1234567890123456789012345678901234567890'>,
      '7765432109876543210987654321098765432110'
    >
  >
}
