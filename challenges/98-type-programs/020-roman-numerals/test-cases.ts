import type { Equal, Expect } from '@type-challenges/utils'
import type { FromRoman } from './template'

export type Cases = {
  'reads one letter': Expect<Equal<FromRoman<'V'>, 5>>
  'reads a repeated letter': Expect<Equal<FromRoman<'III'>, 3>>
  'reads the ones that follow a five': Expect<Equal<FromRoman<'VIII'>, 8>>
  'reads a four': Expect<Equal<FromRoman<'IV'>, 4>>
  'reads a nine': Expect<Equal<FromRoman<'IX'>, 9>>
  'reads tens and units': Expect<Equal<FromRoman<'XLII'>, 42>>
  'reads all four places': Expect<Equal<FromRoman<'MCMLXXXIV'>, 1984>>
  'keeps the places that are zero': Expect<Equal<FromRoman<'MMI'>, 2001>>
  'reads the highest numeral': Expect<Equal<FromRoman<'MMMCMXCIX'>, 3999>>
  'refuses four of a letter in a row': Expect<Equal<FromRoman<'IIII'>, never>>
  'refuses a subtraction across places': Expect<Equal<FromRoman<'IC'>, never>>
  'refuses a fourth thousand': Expect<Equal<FromRoman<'MMMM'>, never>>
  'refuses lower case': Expect<Equal<FromRoman<'xiv'>, never>>
  'refuses the empty string': Expect<Equal<FromRoman<''>, never>>
}
