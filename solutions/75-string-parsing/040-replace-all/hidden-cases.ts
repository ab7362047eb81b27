import type { Equal, Expect } from '@type-challenges/utils'
import type { ReplaceAll } from './template'

export type Cases = {
  'doubles each quotation mark once': Expect<Equal<ReplaceAll<'"Eton" mess', '"', '""'>, '""Eton"" mess'>>
  'keeps a match that a deletion brings together': Expect<Equal<ReplaceAll<'tteaea', 'tea', ''>, 'tea'>>
  'replaces a word three times': Expect<Equal<ReplaceAll<'ham, ham and ham', 'ham', 'tofu'>, 'tofu, tofu and tofu'>>
  'leaves the odd one of a run': Expect<Equal<ReplaceAll<'tart.....5', '..', '_'>, 'tart__.5'>>
  'leaves one character alone when From is empty': Expect<Equal<ReplaceAll<'V', '', 'egan'>, 'V'>>
}
