import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

export type Cases = {
  'gives the member of an array': Expect<Equal<Unwrap<{ title: string }[]>, { title: string }>>
  'leaves an object unchanged': Expect<Equal<Unwrap<{ year: number }>, { year: number }>>
  'leaves a string unchanged': Expect<Equal<Unwrap<'Metropolis'>, 'Metropolis'>>
  'unwraps a readonly array': Expect<Equal<Unwrap<readonly number[]>, number>>
  'joins the members of a tuple': Expect<Equal<Unwrap<['PG', 15]>, 'PG' | 15>>
  'removes only one level': Expect<Equal<Unwrap<string[][]>, string[]>>
  'treats each member of a union separately': Expect<Equal<Unwrap<string[] | null>, string | null>>
  'leaves an object that only looks like an array unchanged': Expect<
    Equal<Unwrap<ArrayLike<string>>, ArrayLike<string>>
  >
  'keeps null among the members': Expect<Equal<Unwrap<(number | null)[]>, number | null>>
}
