import type { Equal, Expect } from '@type-challenges/utils'
import type { Reverse } from './template'

export type Cases = {
  'keeps repeated members': Expect<Equal<Reverse<['Uig', 'Uig', 'Tarbert', 'Uig']>, ['Uig', 'Tarbert', 'Uig', 'Uig']>>
  'reverses a long readonly tuple': Expect<
    Equal<Reverse<readonly [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]>
  >
  'gives a mutable tuple for a readonly one with one member': Expect<Equal<Reverse<readonly ['Skye']>, ['Skye']>>
  'moves undefined like any other member': Expect<
    Equal<Reverse<[undefined, Date, string | null]>, [string | null, Date, undefined]>
  >
  'leaves a nested readonly tuple as it is': Expect<Equal<Reverse<[readonly [9, 30], []]>, [[], readonly [9, 30]]>>
  'keeps a tuple of nothing but never': Expect<Equal<Reverse<[never, never]>, [never, never]>>
}
