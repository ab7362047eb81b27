import type { Equal, Expect } from '@type-challenges/utils'
import type { IsAny } from './template'

export type Cases = {
  'gives true for any': Expect<Equal<IsAny<any>, true>>
  'gives true for a union that any has swallowed': Expect<Equal<IsAny<number | any>, true>>
  'gives false for a primitive': Expect<Equal<IsAny<number>, false>>
  'gives false for unknown': Expect<Equal<IsAny<unknown>, false>>
  'gives false for never': Expect<Equal<IsAny<never>, false>>
  'gives false for the empty object type': Expect<Equal<IsAny<{}>, false>>
  'gives false for a union': Expect<Equal<IsAny<string | number>, false>>
  'gives false for an array of any': Expect<Equal<IsAny<any[]>, false>>
  'gives false for an object with every key': Expect<Equal<IsAny<Record<PropertyKey, number>>, false>>
}
