import type { Equal, Expect } from '@type-challenges/utils'
import type { Increment } from './template'

export type Cases = {
  'gives the next number': Expect<Equal<Increment<7>, 8>>
  'gives 1 for 0': Expect<Equal<Increment<0>, 1>>
  'goes from one digit to two': Expect<Equal<Increment<9>, 10>>
  'goes from two digits to three': Expect<Equal<Increment<99>, 100>>
  'reaches 200': Expect<Equal<Increment<199>, 200>>
}
