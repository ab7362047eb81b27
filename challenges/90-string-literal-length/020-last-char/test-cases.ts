import type { Equal, Expect } from '@type-challenges/utils'
import type { LastChar } from './template'

export type Cases = {
  'takes the last of three characters': Expect<Equal<LastChar<'18D'>, 'D'>>
  'takes the second of two characters': Expect<Equal<LastChar<'9K'>, 'K'>>
  'takes the only character': Expect<Equal<LastChar<'A'>, 'A'>>
  'does not skip a trailing space': Expect<Equal<LastChar<'Gate 4 '>, ' '>>
  'keeps an emoji in one piece': ExpectOn7<Equal<LastChar<'Boarding 🛫'>, '🛫'>>
  'gives never for the empty string': Expect<Equal<LastChar<''>, never>>
  'takes the end of each member of a union': Expect<Equal<LastChar<'2B' | '41E'>, 'B' | 'E'>>
  'reaches 40 characters': Expect<Equal<LastChar<'Passengers for Oslo, please go to gate 9'>, '9'>>
  'skips an empty member of a union': Expect<Equal<LastChar<'5A' | ''>, 'A'>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
