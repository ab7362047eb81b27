import type { Equal, Expect } from '@type-challenges/utils'
import type { Add } from './template'

export type Cases = {
  'adds two small numbers': Expect<Equal<Add<2, 5>, 7>>
  'adds a number to itself': Expect<Equal<Add<4, 4>, 8>>
  'adds 0 on the right': Expect<Equal<Add<12, 0>, 12>>
  'adds 0 on the left': Expect<Equal<Add<0, 6>, 6>>
  'gives 0 for two zeros': Expect<Equal<Add<0, 0>, 0>>
  'carries into a new digit': Expect<Equal<Add<64, 48>, 112>>
  'reaches 200': Expect<Equal<Add<72, 128>, 200>>
}
