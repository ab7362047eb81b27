import type { Equal, Expect } from '@type-challenges/utils'
import type { CharRange } from './template'

export type Cases = {
  'gives capitals from the middle of the run': Expect<
    Equal<CharRange<'K', 'R'>, 'K' | 'L' | 'M' | 'N' | 'O' | 'P' | 'Q' | 'R'>
  >
  'gives every digit': Expect<Equal<CharRange<'0', '9'>, `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`>>
  'gives the last character of a run alone': Expect<Equal<CharRange<'Z', 'Z'>, 'Z'>>
  'gives never for neighbours the wrong way round': Expect<Equal<CharRange<'4', '3'>, never>>
  'gives capitals from late in the run': Expect<Equal<CharRange<'S', 'U'>, 'S' | 'T' | 'U'>>
  'gives capitals from early in the run': Expect<Equal<CharRange<'F', 'J'>, 'F' | 'G' | 'H' | 'I' | 'J'>>
  'gives never for capitals the wrong way round': Expect<Equal<CharRange<'T', 'E'>, never>>
}
