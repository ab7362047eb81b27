import type { Equal, Expect } from '@type-challenges/utils'
import type { IndexOf } from './template'

export type Cases = {
  'counts into double figures': Expect<Equal<IndexOf<[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5], 5>, 11>>
  'gives the first match in a readonly tuple': Expect<Equal<IndexOf<readonly [null, Date, null, Date], null>, 0>>
  'gives -1 when only a wider type is there': Expect<Equal<IndexOf<[number, 20 | 50], 50>, -1>>
  'finds any only where it is listed': Expect<Equal<IndexOf<[string, never, unknown, any], any>, 3>>
  'counts a nested tuple as one position': Expect<Equal<IndexOf<[['sort code', 'account'], 'account'], 'account'>, 1>>
  'does not find undefined in the empty tuple': Expect<Equal<IndexOf<readonly [], undefined>, -1>>
  'finds a member that is undefined': Expect<Equal<IndexOf<[null, undefined], undefined>, 1>>
}
