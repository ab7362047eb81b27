import type { Equal, Expect } from '@type-challenges/utils'
import type { TrimStart } from './template'

export type Cases = {
  'removes one space': Expect<Equal<TrimStart<' COMMIT'>, 'COMMIT'>>
  'removes a run of spaces': Expect<Equal<TrimStart<'    BEGIN'>, 'BEGIN'>>
  'removes tabs and line breaks in any order': Expect<Equal<TrimStart<'\r\n\t \nVACUUM'>, 'VACUUM'>>
  'keeps whitespace inside and at the end': Expect<Equal<TrimStart<' DROP  TABLE nests \n'>, 'DROP  TABLE nests \n'>>
  'leaves a string that starts with a letter alone': Expect<Equal<TrimStart<'SELECT 1'>, 'SELECT 1'>>
  'gives the empty string for whitespace alone': Expect<Equal<TrimStart<'   '>, ''>>
  'leaves the empty string empty': Expect<Equal<TrimStart<''>, ''>>
  'trims each member of a union': Expect<Equal<TrimStart<' ASC' | 'DESC'>, 'ASC' | 'DESC'>>
}
