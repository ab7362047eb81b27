import type { Equal, Expect } from '@type-challenges/utils'
import type { Split } from './template'

export type Cases = {
  'splits a time': Expect<Equal<Split<'06:45:00', ':'>, ['06', '45', '00']>>
  'splits a string of separators': Expect<Equal<Split<';;', ';'>, ['', '', '']>>
  'splits at the earlier of overlapping separators': Expect<Equal<Split<'low---3', '--'>, ['low', '-3']>>
  'counts a space as a character': Expect<Equal<Split<'4 C', ''>, ['4', ' ', 'C']>>
  'gives one empty piece whatever the separator is': Expect<Equal<Split<'', ' and '>, ['']>>
}
