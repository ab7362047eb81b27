import type { Equal, Expect } from '@type-challenges/utils'
import type { LengthBetween } from './template'

export type Cases = {
  'accepts a length inside the limits': Expect<Equal<LengthBetween<'lurker', 3, 12>, true>>
  'accepts a length equal to Min': Expect<Equal<LengthBetween<'bot', 3, 12>, true>>
  'accepts a length equal to Max': Expect<Equal<LengthBetween<'night_editor', 3, 12>, true>>
  'rejects a length one below Min': Expect<Equal<LengthBetween<'op', 3, 12>, false>>
  'rejects a length one above Max': Expect<Equal<LengthBetween<'administrator', 3, 12>, false>>
  'accepts the empty string when Min is 0': Expect<Equal<LengthBetween<'', 0, 5>, true>>
  'counts an emoji once, with equal limits': ExpectOn7<Equal<LengthBetween<'+👍', 2, 2>, true>>
  'rejects a length far below Min': Expect<Equal<LengthBetween<'Bump', 20, 40>, false>>
  'rejects a length several above Max': Expect<Equal<LengthBetween<'anonymous_visitor', 3, 12>, false>>
  'reaches 40 characters': Expect<Equal<LengthBetween<'Please search before you start a thread.', 1, 40>, true>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
