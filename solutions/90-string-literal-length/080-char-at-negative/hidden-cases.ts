import type { Equal, Expect } from '@type-challenges/utils'
import type { At } from './template'

export type Cases = {
  'finds the only character from the end': Expect<Equal<At<'D', -1>, 'D'>>
  'finds the last character from the start': Expect<Equal<At<'3-1', 2>, '1'>>
  'counts back by two digits': Expect<Equal<At<'Rovers 2, United 0', -11>, '2'>>
  'gives an emoji whole': Expect<Equal<At<'🥇🥈🥉', -3>, '🥇'>>
  'gives undefined far before the start': Expect<Equal<At<'WL', -50>, undefined>>
  'gives undefined for index 0 of nothing': Expect<Equal<At<'', 0>, undefined>>
}
