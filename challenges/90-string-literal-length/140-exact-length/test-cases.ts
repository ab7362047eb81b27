import type { Equal, Expect } from '@type-challenges/utils'
import type { HasLength } from './template'

export type Cases = {
  'accepts a word of the right length': Expect<Equal<HasLength<'HERON', 5>, true>>
  'rejects a word that is one short': Expect<Equal<HasLength<'WREN', 5>, false>>
  'rejects a word that is one too long': Expect<Equal<HasLength<'MAGPIE', 5>, false>>
  'finds that the empty string has length 0': Expect<Equal<HasLength<'', 0>, true>>
  'finds that a letter does not have length 0': Expect<Equal<HasLength<'A', 0>, false>>
  'counts a space and an emoji once each': ExpectOn7<Equal<HasLength<'OWL 🦉', 5>, true>>
  'reaches 40 characters': Expect<Equal<HasLength<'ONE SWALLOW DOES NOT MAKE A SUMMER, ALAS', 40>, true>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
