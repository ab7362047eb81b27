import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

export type Cases = {
  'counts the letters of a word': Expect<Equal<StringLength<'Bristol'>, 7>>
  'gives 0 for the empty string': Expect<Equal<StringLength<''>, 0>>
  'gives 1 for one character': Expect<Equal<StringLength<'A'>, 1>>
  'counts a repeated letter every time': Expect<Equal<StringLength<'Leeds'>, 5>>
  'counts spaces and punctuation': Expect<Equal<StringLength<' St. Ives '>, 10>>
  'counts an emoji as one character': ExpectOn7<Equal<StringLength<'🚆 Köln'>, 6>>
  'reaches 40 characters': Expect<Equal<StringLength<'The 09:15 to Penzance is running on time'>, 40>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
