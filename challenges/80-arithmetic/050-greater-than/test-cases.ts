import type { Equal, Expect } from '@type-challenges/utils'
import type { GreaterThan } from './template'

export type Cases = {
  'gives true for a greater number': Expect<Equal<GreaterThan<7, 3>, true>>
  'gives false for a smaller number': Expect<Equal<GreaterThan<3, 7>, false>>
  'gives false for equal numbers': Expect<Equal<GreaterThan<5, 5>, false>>
  'gives true for 1 against 0': Expect<Equal<GreaterThan<1, 0>, true>>
  'gives false for two zeros': Expect<Equal<GreaterThan<0, 0>, false>>
  'compares by value and not by first digit': Expect<Equal<GreaterThan<10, 9>, true>>
  'tells neighbours apart at 200': Expect<Equal<GreaterThan<200, 199>, true>>
  'lets an earlier digit outweigh a later one': Expect<Equal<[GreaterThan<29, 31>, GreaterThan<52, 48>], [false, true]>>
}
