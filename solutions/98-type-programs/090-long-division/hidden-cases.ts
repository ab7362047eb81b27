import type { Equal, Expect } from '@type-challenges/utils'
import type { Divide } from './template'

export type Cases = {
  'divides by one': Expect<Equal<Divide<'90210', '1'>, { quotient: '90210'; remainder: '0' }>>
  'leaves the largest remainder': Expect<Equal<Divide<'9999', '1000'>, { quotient: '9'; remainder: '999' }>>
  'keeps zeros at the end of the remainder': Expect<Equal<Divide<'7300', '1200'>, { quotient: '6'; remainder: '100' }>>
  'borrows across zeros': Expect<Equal<Divide<'100000', '999'>, { quotient: '100'; remainder: '100' }>>
  'checks a long account number': Expect<
    Equal<Divide<'9700000000000000000098', '97'>, { quotient: '100000000000000000001'; remainder: '1' }>
  >
  'falls one short of a long divisor': Expect<
    Equal<Divide<'500000000000', '500000000001'>, { quotient: '0'; remainder: '500000000000' }>
  >
  'refuses to divide zero by zero': Expect<Equal<Divide<'0', '0'>, never>>
}
