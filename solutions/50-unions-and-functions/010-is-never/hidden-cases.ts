import type { Equal, Expect } from '@type-challenges/utils'
import type { IsNever } from './template'

export type Cases = {
  'gives true for a union with every member removed': Expect<Equal<IsNever<Exclude<1 | 2, number>>, true>>
  'gives false for a union that lists never': Expect<Equal<IsNever<never | null>, false>>
  'gives false for void': Expect<Equal<IsNever<void>, false>>
  'gives false for the empty object type': Expect<Equal<IsNever<{}>, false>>
  'gives false for a tuple that holds never': Expect<Equal<IsNever<[never]>, false>>
  'gives false for a record of never': Expect<Equal<IsNever<Record<PropertyKey, never>>, false>>
}
