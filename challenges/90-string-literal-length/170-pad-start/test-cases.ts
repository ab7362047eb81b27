import type { Equal, Expect } from '@type-challenges/utils'
import type { PadStart } from './template'

export type Cases = {
  'pads a short string': Expect<Equal<PadStart<'7', 4, '0'>, '0007'>>
  'adds one character when one is missing': Expect<Equal<PadStart<'360', 4, '0'>, '0360'>>
  'leaves a string of the right length alone': Expect<Equal<PadStart<'1440', 4, '0'>, '1440'>>
  'leaves a longer string alone': Expect<Equal<PadStart<'86400', 3, '0'>, '86400'>>
  'pads the empty string': Expect<Equal<PadStart<'', 3, '-'>, '---'>>
  'changes nothing when N is 0': Expect<Equal<PadStart<'cut', 0, ' '>, 'cut'>>
  'counts an emoji in the string once': ExpectOn7<Equal<PadStart<'🎬1', 4, ' '>, '  🎬1'>>
  'counts an emoji as padding once': ExpectOn7<Equal<PadStart<'end', 5, '🎥'>, '🎥🎥end'>>
  'reaches 40 characters': Expect<Equal<PadStart<'credits', 40, '.'>, '.................................credits'>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
