import type { Equal, Expect } from '@type-challenges/utils'
import type { Last } from './template'

export type Cases = {
  'reaches the end of a longer tuple': Expect<Equal<Last<[100, 200, 400, 800, 1600, 3200, 6400]>, 6400>>
  'gives the only member of a readonly tuple': Expect<Equal<Last<readonly [{ width: number }]>, { width: number }>>
  'gives never for the empty readonly tuple': Expect<Equal<Last<readonly []>, never>>
  'keeps undefined inside a union': Expect<Equal<Last<[Date, boolean | undefined]>, boolean | undefined>>
  'gives an empty tuple that comes last': Expect<Equal<Last<['tags', []]>, []>>
  'does not look behind a final never': Expect<Equal<Last<readonly [72, 300, never]>, never>>
}
