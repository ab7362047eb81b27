import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExclude } from './template'

export type Cases = {
  'removes one half of boolean': Expect<Equal<MyExclude<boolean | 'maybe', false>, true | 'maybe'>>
  'removes arrays and tuples together': Expect<Equal<MyExclude<number | number[] | [1, 2], unknown[]>, number>>
  'keeps number when one number is named': Expect<Equal<MyExclude<number | null, 0 | null>, number>>
  'removes nothing for never': Expect<Equal<MyExclude<'peak' | 'off-peak', never>, 'peak' | 'off-peak'>>
  'removes a lone member': Expect<Equal<MyExclude<{ zone: 1; fare: number }, { zone: number }>, never>>
  'tells null from undefined': Expect<Equal<MyExclude<Date | null | undefined, undefined>, Date | null>>
}
