import type { Equal, Expect } from '@type-challenges/utils'
import type { CharRange } from './template'

export type Cases = {
  'gives capitals from the middle of the run': Expect<
    Equal<CharRange<'K', 'R'>, 'K' | 'L' | 'M' | 'N' | 'O' | 'P' | 'Q' | 'R'>
  >
  'gives every digit': Expect<Equal<CharRange<'0', '9'>, `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`>>
  'gives the last character of a run alone': Expect<Equal<CharRange<'Z', 'Z'>, 'Z'>>
  'gives never for neighbours the wrong way round': Expect<Equal<CharRange<'4', '3'>, never>>
  'gives never from a digit to a letter': Expect<Equal<CharRange<'7', 'b'>, never>>
  'gives never when only the start is in a run': Expect<Equal<CharRange<'t', '~'>, never>>
  'gives never between the runs in any other order': Expect<
    Equal<CharRange<'9', 'A'> | CharRange<'Y', 'b'> | CharRange<'X', '2'> | CharRange<'y', '1'>, never>
  >
}
