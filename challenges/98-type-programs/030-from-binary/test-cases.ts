import type { Equal, Expect } from '@type-challenges/utils'
import type { FromBinary } from './template'

export type Cases = {
  'reads a zero': Expect<Equal<FromBinary<'0'>, 0>>
  'reads a one': Expect<Equal<FromBinary<'1'>, 1>>
  'takes the first bit as the most significant': Expect<Equal<FromBinary<'110'>, 6>>
  'carries into a second decimal digit': Expect<Equal<FromBinary<'1101'>, 13>>
  'ignores leading zeros': Expect<Equal<FromBinary<'000101'>, 5>>
  'ignores underscores': Expect<Equal<FromBinary<'1010_0001'>, 161>>
  'goes past the longest tuple': Expect<Equal<FromBinary<'1100_0011_0101_0000'>, 50000>>
  'reads 32 bits': Expect<Equal<FromBinary<'11111111_11111111_11111111_11111111'>, 4294967295>>
  'refuses another digit': Expect<Equal<FromBinary<'102'>, never>>
  'refuses the empty string': Expect<Equal<FromBinary<''>, never>>
  'refuses underscores with no bit': Expect<Equal<FromBinary<'__'>, never>>
}
