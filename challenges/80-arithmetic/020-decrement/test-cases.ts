import type { Equal, Expect } from '@type-challenges/utils'
import type { Decrement } from './template'

export type Cases = {
  'gives the number before': Expect<Equal<Decrement<3>, 2>>
  'gives 0 for 1': Expect<Equal<Decrement<1>, 0>>
  'gives never for 0': Expect<Equal<Decrement<0>, never>>
  'goes from two digits to one': Expect<Equal<Decrement<10>, 9>>
  'goes from three digits to two': Expect<Equal<Decrement<100>, 99>>
  'starts from 200': Expect<Equal<Decrement<200>, 199>>
}
