import type { Equal, Expect } from '@type-challenges/utils'
import type { MultiplyDigits } from './template'

export type Cases = {
  'multiplies zero by zero': Expect<Equal<MultiplyDigits<'0', '0'>, '0'>>
  'leaves a number alone when multiplied by one': Expect<Equal<MultiplyDigits<'1', '65537'>, '65537'>>
  'keeps the zeros at the end of both': Expect<Equal<MultiplyDigits<'2500', '400'>, '1000000'>>
  'multiplies a short number by a long one': Expect<Equal<MultiplyDigits<'7', '142857142857'>, '999999999999'>>
  'keeps zeros in the middle of the first number': Expect<Equal<MultiplyDigits<'10007', '89'>, '890623'>>
  'multiplies two mixed numbers of 20 digits': Expect<
    Equal<MultiplyDigits<'18446744073709551616', '18446744073709551616'>, '340282366920938463463374607431768211456'>
  >
}
