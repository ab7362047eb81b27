import type { Equal, Expect } from '@type-challenges/utils'
import type { Subtract } from './template'

export type Cases = {
  'gives 0 for two zeros': Expect<Equal<Subtract<0, 0>, 0>>
  'gives 1 for neighbours': Expect<Equal<Subtract<80, 79>, 1>>
  'takes a little from a lot': Expect<Equal<Subtract<170, 2>, 168>>
  'gives never far below zero': Expect<Equal<Subtract<45, 140>, never>>
  'gives 0 for large equal numbers': Expect<Equal<Subtract<111, 111>, 0>>
}
