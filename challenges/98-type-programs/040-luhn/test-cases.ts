import type { Equal, Expect } from '@type-challenges/utils'
import type { PassesLuhn } from './template'

export type Cases = {
  'doubles the second digit from the right': Expect<Equal<PassesLuhn<'18'>, true>>
  'refuses a wrong last digit': Expect<Equal<PassesLuhn<'17'>, false>>
  'takes 9 from a double above 9': Expect<Equal<PassesLuhn<'59'>, true>>
  'counts from the right when the length is odd': Expect<Equal<PassesLuhn<'125'>, true>>
  'takes a total of zero as a multiple of 10': Expect<Equal<PassesLuhn<'00'>, true>>
  'does not count a space as a place': Expect<Equal<PassesLuhn<'1 25'>, true>>
  'accepts a whole card number': Expect<Equal<PassesLuhn<'4000 1234 5678 9017'>, true>>
  'notices two digits that changed places': Expect<Equal<PassesLuhn<'4000 1234 5678 9071'>, false>>
  'accepts 19 digits': Expect<Equal<PassesLuhn<'9999999999999999998'>, true>>
  'refuses a hyphen': Expect<Equal<PassesLuhn<'1-8'>, false>>
  'refuses a single digit': Expect<Equal<PassesLuhn<'0'>, false>>
  'refuses the empty string': Expect<Equal<PassesLuhn<''>, false>>
  'takes a tab for a stray character': Expect<Equal<PassesLuhn<'00\t'>, false>>
}
