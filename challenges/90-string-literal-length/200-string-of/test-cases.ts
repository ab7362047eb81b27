import type { Equal, Expect } from '@type-challenges/utils'
import type { IsStringOf } from './template'

type Base = 'A' | 'C' | 'G' | 'T'

export type Cases = {
  'accepts a mix of allowed characters': Expect<Equal<IsStringOf<'GATC', Base, 2, 6>, true>>
  'accepts a length equal to Min': Expect<Equal<IsStringOf<'CC', Base, 2, 6>, true>>
  'accepts a length equal to Max': Expect<Equal<IsStringOf<'GAATTC', Base, 2, 6>, true>>
  'rejects a string that is too short': Expect<Equal<IsStringOf<'G', Base, 2, 6>, false>>
  'rejects a string that is too long': Expect<Equal<IsStringOf<'GAATTCA', Base, 2, 6>, false>>
  'rejects a wrong character after Min is reached': Expect<Equal<IsStringOf<'GATN', Base, 2, 6>, false>>
  'rejects the wrong case': Expect<Equal<IsStringOf<'gAT', Base, 3, 3>, false>>
  'accepts the empty string when Min is 0': Expect<Equal<IsStringOf<'', Base, 0, 4>, true>>
  'rejects the empty string when Min is 1': Expect<Equal<IsStringOf<'', Base, 1, 4>, false>>
  'takes one emoji as the alphabet': ExpectOn7<Equal<IsStringOf<'🧬🧬', '🧬', 2, 2>, true>>
  'reaches 40 characters': Expect<Equal<IsStringOf<'ATGGCCATTGTAATGGGCCGCTGAAAGGGTGCCCGATAGC', Base, 18, 40>, true>>
  'rejects a length far outside the limits': Expect<
    Equal<IsStringOf<'GA', Base, 18, 24> | IsStringOf<'GATTACA', Base, 3, 3>, false>
  >
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
