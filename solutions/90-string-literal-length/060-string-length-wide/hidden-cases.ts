import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

export type Cases = {
  'counts a literal made of digits': Expect<Equal<StringLength<'2048'>, 4>>
  'counts the name of a built-in method': Expect<Equal<StringLength<'valueOf'>, 7>>
  'gives number for a number alone': Expect<Equal<StringLength<`${number}`>, number>>
  'gives number for a pattern with two gaps': Expect<Equal<StringLength<`[${string}/${string}]`>, number>>
  'counts a template that has only literals in it': Expect<Equal<StringLength<`Zone ${1 | 10}` | ''>, 0 | 6 | 7>>
  'gives number for a weight among literals': Expect<Equal<StringLength<'' | 'Heavy' | `${number}kg`>, number>>
}
