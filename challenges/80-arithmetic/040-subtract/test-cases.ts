import type { Equal, Expect } from '@type-challenges/utils'
import type { Subtract } from './template'

export type Cases = {
  'takes a smaller number from a larger one': Expect<Equal<Subtract<9, 4>, 5>>
  'gives 0 for equal numbers': Expect<Equal<Subtract<6, 6>, 0>>
  'leaves a number alone when 0 is taken': Expect<Equal<Subtract<15, 0>, 15>>
  'gives never just below zero': Expect<Equal<Subtract<3, 4>, never>>
  'gives never when taking from 0': Expect<Equal<Subtract<0, 20>, never>>
  'borrows across digits': Expect<Equal<Subtract<104, 17>, 87>>
  'works on numbers up to 200': Expect<Equal<Subtract<200, 185>, 15>>
}
