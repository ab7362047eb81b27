import type { Equal, Expect } from '@type-challenges/utils'
import type { First } from './template'

export type Cases = {
  'gives a function member': Expect<Equal<First<[() => void, 'receipt']>, () => void>>
  'does not look inside a nested tuple': Expect<Equal<First<readonly [['card', 'cash'], 'receipt']>, ['card', 'cash']>>
  'keeps null at the front': Expect<Equal<First<[null, 3, 4]>, null>>
  'keeps undefined in front of other members': Expect<Equal<First<readonly [undefined, 'review']>, undefined>>
  'allows an optional member after the first': Expect<Equal<First<[boolean, string?]>, boolean>>
}
