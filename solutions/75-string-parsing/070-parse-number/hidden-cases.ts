import type { Equal, Expect } from '@type-challenges/utils'
import type { ParseNumber } from './template'

export type Cases = {
  'parses a large number': Expect<Equal<ParseNumber<'8280000'>, 8280000>>
  'parses a fraction below one': Expect<Equal<ParseNumber<'0.125'>, 0.125>>
  'gives never for a plus sign': Expect<Equal<ParseNumber<'+6'>, never>>
  'gives never for two decimal points': Expect<Equal<ParseNumber<'1.2.3'>, never>>
  'sorts out a mixed union': Expect<Equal<ParseNumber<'-4' | '9.0' | '0x10' | '17' | 'B2'>, -4 | 17>>
  'parses a huge number as it is printed': Expect<Equal<ParseNumber<'2.5e+30'>, 2.5e30>>
  'gives never for a whole number that would be rounded': Expect<Equal<ParseNumber<'-9007199254740995'>, never>>
}
