import type { Equal, Expect } from '@type-challenges/utils'
import type { FromRoman } from './template'

export type Cases = {
  'reads sixes in every place': Expect<Equal<FromRoman<'DCLXVI'>, 666>>
  'reads sevens in every place': Expect<Equal<FromRoman<'MDCCLXXVII'>, 1777>>
  'reads the longest numeral': Expect<Equal<FromRoman<'MMMDCCCLXXXVIII'>, 3888>>
  'reads fours in every place': Expect<Equal<FromRoman<'CDXLIV'>, 444>>
  'reads a round hundred': Expect<Equal<FromRoman<'C'>, 100>>
  'reads fives with a gap between': Expect<Equal<FromRoman<'DV'>, 505>>
  'reads a round fifty after thousands': Expect<Equal<FromRoman<'MML'>, 2050>>
  'refuses two fives': Expect<Equal<FromRoman<'VV'>, never>>
  'refuses a place that is spelt twice': Expect<Equal<FromRoman<'XCX'>, never>>
  'refuses places out of order': Expect<Equal<FromRoman<'VX'>, never>>
  'refuses two letters taken away': Expect<Equal<FromRoman<'IIX'>, never>>
  'refuses a trailing space': Expect<Equal<FromRoman<'MCM '>, never>>
  'refuses a digit': Expect<Equal<FromRoman<'M0'>, never>>
}
