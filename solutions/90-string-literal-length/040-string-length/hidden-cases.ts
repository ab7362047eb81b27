import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

export type Cases = {
  'counts a longer name': Expect<Equal<StringLength<'Aberystwyth'>, 11>>
  'counts a string of spaces': Expect<Equal<StringLength<'   '>, 3>>
  'counts digits and line breaks': Expect<Equal<StringLength<'11:11\n22:22'>, 11>>
  'counts emoji side by side': Expect<Equal<StringLength<'🚂🚃🚃🚃'>, 4>>
  'counts a sentence': Expect<Equal<StringLength<'Change at Crewe for trains to Holyhead.'>, 39>>
}
