import type { Equal, Expect } from '@type-challenges/utils'
import type { TrimStart } from './template'

export type Cases = {
  'removes a deep indent': Expect<Equal<TrimStart<'\t\t                    WHERE ringed'>, 'WHERE ringed'>>
  'stops at punctuation': Expect<Equal<TrimStart<'\r -- count\tgulls\r'>, '-- count\tgulls\r'>>
  'empties a run of blank lines': Expect<Equal<TrimStart<'\n\r\n\t'>, ''>>
  'keeps a single character': Expect<Equal<TrimStart<';'>, ';'>>
  'trims members with different indents': Expect<Equal<TrimStart<'\tAND ' | '  OR' | '\n'>, 'AND ' | 'OR' | ''>>
}
