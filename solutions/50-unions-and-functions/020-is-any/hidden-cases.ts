import type { Equal, Expect } from '@type-challenges/utils'
import type { IsAny } from './template'

export type Cases = {
  'gives true for a member of an untyped array': Expect<Equal<IsAny<any[][number]>, true>>
  'gives false for boolean': Expect<Equal<IsAny<boolean>, false>>
  'gives false for a union of small literals': Expect<Equal<IsAny<0 | 1>, false>>
  'gives false for a union that covers every value': Expect<Equal<IsAny<{} | null | undefined>, false>>
  'gives false for an object with an untyped property': Expect<Equal<IsAny<{ gusts: any }>, false>>
  'gives false for a record of any': Expect<Equal<IsAny<Record<PropertyKey, any>>, false>>
}
