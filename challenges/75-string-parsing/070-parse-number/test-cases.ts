import type { Equal, Expect } from '@type-challenges/utils'
import type { ParseNumber } from './template'

export type Cases = {
  'parses a whole number': Expect<Equal<ParseNumber<'42'>, 42>>
  'parses zero': Expect<Equal<ParseNumber<'0'>, 0>>
  'parses a negative fraction': Expect<Equal<ParseNumber<'-2.5'>, -2.5>>
  'gives never for a word': Expect<Equal<ParseNumber<'roof'>, never>>
  'gives never for a number with text after it': Expect<Equal<ParseNumber<'3rd'>, never>>
  'gives never for the empty string': Expect<Equal<ParseNumber<''>, never>>
  'gives never for leading zeros': Expect<Equal<ParseNumber<'007'>, never>>
  'gives never for other spellings of a number': Expect<Equal<ParseNumber<'1.50' | '1e3' | ' 4'>, never>>
  'gives never for plain string': Expect<Equal<ParseNumber<string>, never>>
  'keeps the good members of a union': Expect<Equal<ParseNumber<'1' | '2' | 'G' | '03'>, 1 | 2>>
  'parses a fraction that starts with a zero': Expect<Equal<ParseNumber<'0.5'>, 0.5>>
  'parses a number that prints with an exponent': Expect<Equal<ParseNumber<'1e-7'>, 1e-7>>
  'gives never for too many digits': Expect<Equal<ParseNumber<'12345678901234567891'>, never>>
}
