import type { Equal, Expect } from '@type-challenges/utils'
import type { Multiply } from './template'

export type Cases = {
  'multiplies two small numbers': Expect<Equal<Multiply<3, 4>, 12>>
  'multiplies a number by itself': Expect<Equal<Multiply<7, 7>, 49>>
  'gives 0 when the second number is 0': Expect<Equal<Multiply<8, 0>, 0>>
  'gives 0 when the first number is 0': Expect<Equal<Multiply<0, 8>, 0>>
  'leaves a number alone when multiplied by 1': Expect<Equal<Multiply<9, 1>, 9>>
  'multiplies numbers of two digits': Expect<Equal<Multiply<16, 12>, 192>>
  'takes a large first number': Expect<Equal<Multiply<100, 2>, 200>>
  'takes a large second number': Expect<Equal<Multiply<1, 200>, 200>>
}
