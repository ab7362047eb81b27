import type { Equal, Expect } from '@type-challenges/utils'
import type { Zip } from './template'

export type Cases = {
  'pairs longer tuples': Expect<Equal<Zip<[1, 2, 3, 4, 5], [9, 8, 7, 6]>, [[1, 9], [2, 8], [3, 7], [4, 6]]>>
  'gives the empty tuple when the second is empty': Expect<Equal<Zip<['bow', 'stroke'], readonly []>, []>>
  'pairs a readonly tuple with a mutable one': Expect<Equal<Zip<readonly ['cox'], [string, number]>, [['cox', string]]>>
  'keeps unions on both sides': Expect<
    Equal<Zip<['four' | 'eight'], [number | null]>, [['four' | 'eight', number | null]]>
  >
  'goes on past undefined in the first tuple': Expect<
    Equal<Zip<[undefined, []], [0, undefined]>, [[undefined, 0], [[], undefined]]>
  >
  'pairs never on both sides': Expect<Equal<Zip<[1, never], [never, never]>, [[1, never], [never, never]]>>
}
