import type { Equal, Expect } from '@type-challenges/utils'
import type { ReplaceAll } from './template'

export type Cases = {
  'replaces every match': Expect<Equal<ReplaceAll<'toad in the hole', ' ', '-'>, 'toad-in-the-hole'>>
  'replaces matches at the ends and side by side': Expect<Equal<ReplaceAll<'**hot*', '*', '!'>, '!!hot!'>>
  'does not search the text that it put in': Expect<Equal<ReplaceAll<'pie & mash', '&', '&amp;'>, 'pie &amp; mash'>>
  'keeps a match that a replacement helps to form': Expect<Equal<ReplaceAll<'soup----4', '--', '-'>, 'soup--4'>>
  'does not let matches overlap': Expect<Equal<ReplaceAll<'mmm', 'mm', 'M'>, 'Mm'>>
  'deletes the matches when To is empty': Expect<Equal<ReplaceAll<'B.L.T.', '.', ''>, 'BLT'>>
  'changes nothing without a match': Expect<Equal<ReplaceAll<'trifle', 'jam', 'cream'>, 'trifle'>>
  'changes nothing when From is empty': Expect<Equal<ReplaceAll<'scone', '', '-'>, 'scone'>>
  'leaves the empty string empty': Expect<Equal<ReplaceAll<'', 'egg', 'ham'>, ''>>
  'does not search again after a deletion': Expect<Equal<ReplaceAll<'bun(())', '()', ''>, 'bun()'>>
}
