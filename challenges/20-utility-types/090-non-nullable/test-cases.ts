import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

export type Cases = {
  'removes null': Expect<Equal<MyNonNullable<number | null>, number>>
  'removes undefined': Expect<Equal<MyNonNullable<string | undefined>, string>>
  'removes both from a longer union': Expect<Equal<MyNonNullable<'rain' | 'snow' | null | undefined>, 'rain' | 'snow'>>
  'keeps falsy values': Expect<Equal<MyNonNullable<0 | '' | false | null>, 0 | '' | false>>
  'keeps null inside an object': Expect<Equal<MyNonNullable<{ gust: number | null } | null>, { gust: number | null }>>
  'gives never when nothing else is there': Expect<Equal<MyNonNullable<null | undefined>, never>>
  'keeps the other primitives': Expect<Equal<MyNonNullable<bigint | symbol | null>, bigint | symbol>>
}
