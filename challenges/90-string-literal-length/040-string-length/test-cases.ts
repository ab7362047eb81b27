import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

export type Cases = {
  'counts the letters of a word': Expect<Equal<StringLength<'Bristol'>, 7>>
  'gives 0 for the empty string': Expect<Equal<StringLength<''>, 0>>
  'gives 1 for one character': Expect<Equal<StringLength<'A'>, 1>>
  'counts a repeated letter every time': Expect<Equal<StringLength<'Leeds'>, 5>>
  'counts spaces and punctuation': Expect<Equal<StringLength<' St. Ives '>, 10>>
  'counts an emoji as one character': Expect<Equal<StringLength<'🚆 Köln'>, 6>>
  'reaches 40 characters': Expect<Equal<StringLength<'The 09:15 to Penzance is running on time'>, 40>>
}
