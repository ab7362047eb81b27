import type { Equal, Expect } from '@type-challenges/utils'
import type { Multiply } from './template'

export type Cases = {
  'gives 0 for two zeros': Expect<Equal<Multiply<0, 0>, 0>>
  'gives 1 for two ones': Expect<Equal<Multiply<1, 1>, 1>>
  'squares a number of two digits': Expect<Equal<Multiply<13, 13>, 169>>
  'multiplies by a number with a zero in the middle': Expect<Equal<Multiply<1, 107>, 107>>
  'gives 0 for 0 times a large number': Expect<Equal<Multiply<0, 140>, 0>>
  'multiplies by a number that ends in zero': Expect<Equal<Multiply<3, 60>, 180>>
}
