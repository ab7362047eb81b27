import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstChar } from './template'

export type Cases = {
  'takes the first letter of a word': Expect<Equal<FirstChar<'Thyme'>, 'T'>>
  'takes the only character': Expect<Equal<FirstChar<'x'>, 'x'>>
  'does not skip a leading space': Expect<Equal<FirstChar<' mint'>, ' '>>
  'keeps a digit as a string': Expect<Equal<FirstChar<'4 leeks'>, '4'>>
  'keeps an emoji in one piece': ExpectOn7<Equal<FirstChar<'🌱 Cress'>, '🌱'>>
  'gives never for the empty string': Expect<Equal<FirstChar<''>, never>>
  'takes the initial of each member of a union': Expect<Equal<FirstChar<'Kale' | 'Okra'>, 'K' | 'O'>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
