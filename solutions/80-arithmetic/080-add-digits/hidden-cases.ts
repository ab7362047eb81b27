import type { Equal, Expect } from '@type-challenges/utils'
import type { AddDigits } from './template'

type Assets = '12345678901234567890123456789012345678901234567890'
type Reserves = '87654321098765432109876543210987654321098765432110'

export type Cases = {
  'adds zero to a longer number': Expect<Equal<AddDigits<'0', '70800'>, '70800'>>
  'keeps zeros in the middle': Expect<Equal<AddDigits<'5005', '5005'>, '10010'>>
  'carries past the end of the first number': Expect<Equal<AddDigits<'45', '99960'>, '100005'>>
  'carries in every other column': Expect<Equal<AddDigits<'181818', '272727'>, '454545'>>
  'adds one digit to 50': Expect<Equal<AddDigits<Assets, '9'>, '12345678901234567890123456789012345678901234567899'>>
  'carries through 50 columns': Expect<
    Equal<AddDigits<Assets, Reserves>, '100000000000000000000000000000000000000000000000000'>
  >
}
