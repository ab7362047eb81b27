import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleOf } from './template'

export type Cases = {
  'repeats a literal twelve times': Expect<Equal<TupleOf<7, 12>, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]>>
  'keeps boolean whole': Expect<Equal<TupleOf<boolean, 3>, [boolean, boolean, boolean]>>
  'repeats the empty tuple': Expect<Equal<TupleOf<[], 4>, [[], [], [], []]>>
  'gives the empty tuple for no members of a union': Expect<Equal<TupleOf<Date | null, 0>, []>>
  'reaches 128 members': Expect<Equal<TupleOf<'lamp', 128>['length'], 128>>
  'fills the last place of a long tuple': Expect<Equal<TupleOf<'lamp', 101>[100], 'lamp'>>
  'repeats null': Expect<Equal<TupleOf<null, 3>, [null, null, null]>>
}
