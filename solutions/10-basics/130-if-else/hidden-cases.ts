import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

export type Cases = {
  'chooses an object': Expect<Equal<If<true, { row: string }, undefined>, { row: string }>>
  'chooses a boolean as the second type': Expect<Equal<If<false, string[], boolean>, boolean>>
  'joins two unions for boolean': Expect<Equal<If<boolean, 1 | 2, 2 | 3>, 1 | 2 | 3>>
  'joins null and undefined for boolean': Expect<Equal<If<boolean, null, undefined>, null | undefined>>
  'chooses unknown': Expect<Equal<If<true, unknown, 'sold out'>, unknown>>
  // @ts-expect-error
  'refuses a number as the condition': If<0, 'open', 'sold out'>
  // @ts-expect-error
  'refuses a boolean that may be undefined': If<boolean | undefined, 'open', 'sold out'>
}
