import type { Equal, Expect } from '@type-challenges/utils'
import type { CharAt } from './template'

export type Cases = {
  'gives the first character for index 0': Expect<Equal<CharAt<'drwx', 0>, 'd'>>
  'gives a character from the middle': Expect<Equal<CharAt<'rw-r--r--', 3>, 'r'>>
  'gives the last character': Expect<Equal<CharAt<'0755', 3>, '5'>>
  'gives undefined just past the end': Expect<Equal<CharAt<'rwx', 3>, undefined>>
  'gives undefined for a negative index': Expect<Equal<CharAt<'rwx', -1>, undefined>>
  'gives undefined for the empty string': Expect<Equal<CharAt<'', 0>, undefined>>
  'gives an emoji one index': ExpectOn7<Equal<CharAt<'📁/etc', 1>, '/'>>
  'reaches 40 characters': Expect<Equal<CharAt<'drwxr-xr-x 2 deploy staff 4096 releases/', 39>, '/'>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
