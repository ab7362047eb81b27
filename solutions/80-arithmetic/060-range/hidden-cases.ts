import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never
type From20To129 = ToNumber<`${Exclude<Digit, 0 | 1> | 10 | 11 | 12}${Digit}`>

export type Cases = {
  'gives only 0 for two zeros': Expect<Equal<Range<0, 0>, 0>>
  'gives two numbers for neighbours': Expect<Equal<Range<127, 128>, 127 | 128>>
  'gives never for a range backwards by one': Expect<Equal<Range<1, 0>, never>>
  'goes from two digits to three': Expect<Equal<Range<97, 101>, 97 | 98 | 99 | 100 | 101>>
  'spans over a hundred numbers': Expect<Equal<Range<20, 129>, From20To129>>
}
