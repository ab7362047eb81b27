import type { Equal, Expect } from '@type-challenges/utils'
import type { At } from './template'

export type Cases = {
  'counts from the start for 0': Expect<Equal<At<'LDW', 0>, 'L'>>
  'counts from the start for a positive index': Expect<Equal<At<'WWDL', 2>, 'D'>>
  'gives the last character for -1': Expect<Equal<At<'LDW', -1>, 'W'>>
  'counts further back': Expect<Equal<At<'WWLDW', -3>, 'L'>>
  'gives the first character for minus the length': Expect<Equal<At<'DWWW', -4>, 'D'>>
  'gives undefined just before the start': Expect<Equal<At<'DWWW', -5>, undefined>>
  'gives undefined just past the end': Expect<Equal<At<'DWWW', 4>, undefined>>
  'gives undefined for the empty string': Expect<Equal<At<'', -1>, undefined>>
  'gives an emoji one position': ExpectOn7<Equal<At<'DW🏆', -2>, 'W'>>
  'reaches 40 characters': Expect<Equal<At<'LWWWDWWWWDWWWWWDWWWWDWWWWWDWWWWDWWWWWDWW', -40>, 'L'>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
