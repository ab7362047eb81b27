import type { Equal, Expect } from '@type-challenges/utils'
import type { FromBinary } from './template'

export type Cases = {
  'reads a register of zeros': Expect<Equal<FromBinary<'0000_0000'>, 0>>
  'carries through a run of nines': Expect<Equal<FromBinary<'1111101000'>, 1000>>
  'ignores underscores at both ends': Expect<Equal<FromBinary<'_1__0_'>, 2>>
  'reads the top bit alone': Expect<Equal<FromBinary<'10000000000000000000000000000000'>, 2147483648>>
  'reads a mixed word': Expect<Equal<FromBinary<'1101_1110_1010_1101_1011_1110_1110_1111'>, 3735928559>>
  'refuses a prefix': Expect<Equal<FromBinary<'0b11'>, never>>
  'refuses a space': Expect<Equal<FromBinary<'10 01'>, never>>
  'refuses a sign': Expect<Equal<FromBinary<'-1'>, never>>
}
