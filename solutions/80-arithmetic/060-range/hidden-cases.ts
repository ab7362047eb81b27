import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never
type From200To399 = ToNumber<`${2 | 3}${Digit}${Digit}`>

export type Cases = {
  'gives only 0 for two zeros': Expect<Equal<Range<0, 0>, 0>>
  'gives two numbers for neighbours': Expect<Equal<Range<511, 512>, 511 | 512>>
  'gives never for a range backwards by one': Expect<Equal<Range<1, 0>, never>>
  'goes from two digits to three': Expect<Equal<Range<97, 101>, 97 | 98 | 99 | 100 | 101>>
  'spans two hundred numbers': Expect<Equal<Range<200, 399>, From200To399>>
}
