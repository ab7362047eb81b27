import type { Equal, Expect } from '@type-challenges/utils'
import type { Add } from './template'

export type Cases = {
  'adds a smaller number to a larger one': Expect<Equal<Add<31, 3>, 34>>
  'doubles a number of three digits': Expect<Equal<Add<100, 100>, 200>>
  'carries through two columns': Expect<Equal<Add<1, 199>, 200>>
  'adds a large number to 0': Expect<Equal<Add<0, 150>, 150>>
}
