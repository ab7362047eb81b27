import type { Equal, Expect } from '@type-challenges/utils'
import type { Calculate } from './template'

export type Cases = {
  'reads a zero': Expect<Equal<Calculate<'0'>, 0>>
  'reads the lowest value': Expect<Equal<Calculate<'-999'>, -999>>
  'subtracts a negative number': Expect<Equal<Calculate<'4--6'>, 10>>
  'adds two negative values': Expect<Equal<Calculate<'-4 + -6'>, -10>>
  'comes back above zero': Expect<Equal<Calculate<'3 - 10 + 12'>, 5>>
  'cancels to zero': Expect<Equal<Calculate<'-(17 - 17)'>, 0>>
  'subtracts a whole product': Expect<Equal<Calculate<'100 - 7 * 6 * 2'>, 16>>
  'multiplies a negative value by a long number': Expect<Equal<Calculate<'- 3 * 205'>, -615>>
  'reads brackets around brackets': Expect<Equal<Calculate<'((7))'>, 7>>
  'subtracts a whole bracket': Expect<Equal<Calculate<'30 - (8 - (2 - 5)) * 2'>, 8>>
  'keeps a long run of large values small': Expect<Equal<Calculate<'900 - 899 + 900 - 899 + 900 - 899'>, 3>>
  'reads 30 terms': Expect<Equal<Calculate<'1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1-9'>, 20>>
  'subtracts a negated bracket': Expect<Equal<Calculate<'9--(2+3)'>, 14>>
}
