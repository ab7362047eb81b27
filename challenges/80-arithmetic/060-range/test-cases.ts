import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never
type From10To199 = ToNumber<`${Exclude<Digit, 0> | `1${Digit}`}${Digit}`>

export type Cases = {
  'includes both ends': Expect<Equal<Range<3, 6>, 3 | 4 | 5 | 6>>
  'starts from 0': Expect<Equal<Range<0, 2>, 0 | 1 | 2>>
  'gives one number for equal ends': Expect<Equal<Range<7, 7>, 7>>
  'gives never for a backwards range': Expect<Equal<Range<5, 2>, never>>
  'goes from one digit to two': Expect<Equal<Range<8, 11>, 8 | 9 | 10 | 11>>
  'reaches 200': Expect<Equal<Range<198, 200>, 198 | 199 | 200>>
  'spans nearly two hundred numbers': Expect<Equal<Range<10, 199>, From10To199>>
}
