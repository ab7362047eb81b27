import type { Equal, Expect } from '@type-challenges/utils'
import type { Increment } from './template'

export type Cases = {
  'gives 2 for 1': Expect<Equal<Increment<1>, 2>>
  'moves into the next ten': Expect<Equal<Increment<39>, 40>>
  'follows a round number': Expect<Equal<Increment<100>, 101>>
  'follows a number with a nine in the middle': Expect<Equal<Increment<194>, 195>>
}
