import type { Equal, Expect } from '@type-challenges/utils'
import type { Chars } from './template'

export type Cases = {
  'splits a word of mixed case': Expect<Equal<Chars<'ZeBra'>, ['Z', 'e', 'B', 'r', 'a']>>
  'splits a run of one letter': Expect<Equal<Chars<'mmm'>, ['m', 'm', 'm']>>
  'keeps a line break and a trailing space': Expect<Equal<Chars<'7\n? '>, ['7', '\n', '?', ' ']>>
  'splits emoji that stand side by side': Expect<Equal<Chars<'🧩🏆ñ'>, ['🧩', '🏆', 'ñ']>>
  'keeps the order far into a sentence': Expect<Equal<Chars<'A blank tile may stand for any letter!'>[37], '!'>>
}
