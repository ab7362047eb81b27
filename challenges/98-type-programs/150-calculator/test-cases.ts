import type { Equal, Expect } from '@type-challenges/utils'
import type { Calculate } from './template'

export type Cases = {
  'reads a number': Expect<Equal<Calculate<'148'>, 148>>
  'adds': Expect<Equal<Calculate<'18+4'>, 22>>
  'ignores spaces': Expect<Equal<Calculate<' 40  - 6 '>, 34>>
  'goes below zero': Expect<Equal<Calculate<'6 - 20'>, -14>>
  'subtracts from left to right': Expect<Equal<Calculate<'20 - 6 - 4'>, 10>>
  'ranks plus and minus equally': Expect<Equal<Calculate<'20 - 6 + 4'>, 18>>
  'multiplies': Expect<Equal<Calculate<'3 * 12 * 2'>, 72>>
  'multiplies before it adds': Expect<Equal<Calculate<'2 + 8 * 5 + 1'>, 43>>
  'works out brackets first': Expect<Equal<Calculate<'2 * (18 + 4) - 1'>, 43>>
  'pairs up two sets of brackets': Expect<Equal<Calculate<'(1 + 2) * (9 - 4)'>, 15>>
  'negates a number': Expect<Equal<Calculate<'7 * -3'>, -21>>
  'negates a bracket': Expect<Equal<Calculate<'-(2 - 9) + 1'>, 8>>
  'multiplies two negative values': Expect<Equal<Calculate<'(1 - 4) * (2 - 8)'>, 18>>
  'gives a zero with no sign': Expect<Equal<Calculate<'-5 * 0'>, 0>>
  'nests five deep and reaches 999': Expect<Equal<Calculate<'9 + (2 * (5 + (10 * (50 - (3 - (1 + 1))))))'>, 999>>
}
