import type { Equal, Expect } from '@type-challenges/utils'
import type { Join } from './template'

export type Cases = {
  'joins numbers alone': Expect<Equal<Join<[0, 19, 30, 0], '.'>, '0.19.30.0'>>
  'joins two empty members': Expect<Equal<Join<['', ''], ', '>, ', '>>
  'turns a lone readonly zero into a string': Expect<Equal<Join<readonly [0], '|'>, '0'>>
  'gives the empty string for an empty readonly tuple': Expect<Equal<Join<readonly [], '+'>, ''>>
  'joins members that look like the separator': Expect<
    Equal<Join<['-', 'aisle', '-', 'exit', 3], '-'>, '--aisle---exit-3'>
  >
}
