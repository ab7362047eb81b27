import type { Equal, Expect } from '@type-challenges/utils'
import type { IsUnion } from './template'

export type Cases = {
  'gives true for three numbers': Expect<Equal<IsUnion<1 | 2.5 | 5>, true>>
  'gives true for a type that may be undefined': Expect<Equal<IsUnion<Date | undefined>, true>>
  'gives false for one half of boolean': Expect<Equal<IsUnion<true>, false>>
  'gives false for a literal joined with never': Expect<Equal<IsUnion<750 | never>, false>>
  'gives false for an object with a union property': Expect<Equal<IsUnion<{ coats: 1 | 2 }>, false>>
  'gives true for an array beside a tuple that fits it': Expect<Equal<IsUnion<number[] | [number, number]>, true>>
}
