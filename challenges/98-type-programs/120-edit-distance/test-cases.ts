import type { Equal, Expect } from '@type-challenges/utils'
import type { EditDistance } from './template'

export type Cases = {
  'finds no distance between equal words': Expect<Equal<EditDistance<'bell', 'bell'>, 0>>
  'inserts every letter into an empty word': Expect<Equal<EditDistance<'', 'map'>, 3>>
  'deletes every letter to reach an empty word': Expect<Equal<EditDistance<'star', ''>, 4>>
  'counts a replacement as one edit': Expect<Equal<EditDistance<'calender', 'calendar'>, 1>>
  'inserts a letter in the middle': Expect<Equal<EditDistance<'foder', 'folder'>, 1>>
  'deletes a letter at the front': Expect<Equal<EditDistance<'unlock', 'nlock'>, 1>>
  'shifts a word when that beats replacing': Expect<Equal<EditDistance<'clock', 'locks'>, 2>>
  'counts a swap as two edits': Expect<Equal<EditDistance<'flie', 'file'>, 2>>
  'mixes all three edits': Expect<Equal<EditDistance<'printer', 'painted'>, 2>>
  'compares words of 10 letters with nothing in common': Expect<Equal<EditDistance<'background', 'mississipp'>, 10>>
}
