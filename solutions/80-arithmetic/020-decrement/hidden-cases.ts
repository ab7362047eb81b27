import type { Equal, Expect } from '@type-challenges/utils'
import type { Decrement } from './template'

export type Cases = {
  'gives 1 for 2': Expect<Equal<Decrement<2>, 1>>
  'drops into the ten below': Expect<Equal<Decrement<70>, 69>>
  'lands on a round number': Expect<Equal<Decrement<101>, 100>>
  'keeps a zero in the middle': Expect<Equal<Decrement<110>, 109>>
}
