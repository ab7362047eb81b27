import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never
type From100To899 = ToNumber<`${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}${Digit}${Digit}`>

export type Cases = {
  'includes both ends': Expect<Equal<Range<3, 6>, 3 | 4 | 5 | 6>>
  'starts from 0': Expect<Equal<Range<0, 2>, 0 | 1 | 2>>
  'gives one number for equal ends': Expect<Equal<Range<7, 7>, 7>>
  'gives never for a backwards range': Expect<Equal<Range<5, 2>, never>>
  'goes from one digit to two': Expect<Equal<Range<8, 11>, 8 | 9 | 10 | 11>>
  'reaches 900': Expect<Equal<Range<898, 900>, 898 | 899 | 900>>
  'spans hundreds of numbers': Expect<Equal<Range<100, 899>, From100To899>>
}
