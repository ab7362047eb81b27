import type { Equal, Expect } from '@type-challenges/utils'
import type { Join } from './template'

export type Cases = {
  'puts the separator between the members': Expect<Equal<Join<['show', 'matinee', 'cast'], ':'>, 'show:matinee:cast'>>
  'writes numbers as text': Expect<Equal<Join<['row', 4, -1.5], '/'>, 'row/4/-1.5'>>
  'gives a lone member no separator': Expect<Equal<Join<['stalls'], ':'>, 'stalls'>>
  'turns a lone number into a string': Expect<Equal<Join<[7], ':'>, '7'>>
  'gives the empty string for no members': Expect<Equal<Join<[], ':'>, ''>>
  'joins with an empty separator': Expect<Equal<Join<['F', 12], ''>, 'F12'>>
  'keeps the separators of empty members': Expect<Equal<Join<['', 'box', '', ''], ':'>, ':box::'>>
  'accepts a readonly tuple': Expect<Equal<Join<readonly ['act', 2, 'scene'], ' - '>, 'act - 2 - scene'>>
}
