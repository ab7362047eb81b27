import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

const guitar = ['E', 'A', 'D', 'G', 'B', 'E'] as const

export type Cases = {
  'counts the members of a tuple': Expect<Equal<TupleLength<['G', 'D', 'A', 'E']>, 4>>
  'accepts a readonly tuple': Expect<Equal<TupleLength<typeof guitar>, 6>>
  'gives 0 for the empty tuple': Expect<Equal<TupleLength<[]>, 0>>
  'gives every possible length when a member is optional': Expect<Equal<TupleLength<['D', 'A', 'D'?]>, 2 | 3>>
  'gives number for an array': Expect<Equal<TupleLength<string[]>, number>>
  'gives number when there is a rest member': Expect<Equal<TupleLength<['drone', ...string[]]>, number>>
  // @ts-expect-error
  'refuses a string': TupleLength<'GCEA'>
  // @ts-expect-error
  'refuses an object that has a length': TupleLength<{ length: 650 }>
}
