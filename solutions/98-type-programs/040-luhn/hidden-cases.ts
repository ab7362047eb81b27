import type { Equal, Expect } from '@type-challenges/utils'
import type { PassesLuhn } from './template'

export type Cases = {
  'doubles a 2, a 3 and a 4': Expect<Equal<PassesLuhn<'2030402'>, false>>
  'doubles each of the low digits': Expect<Equal<PassesLuhn<'1020304000'>, true>>
  'doubles each of the high digits': Expect<Equal<PassesLuhn<'5060708095'>, true>>
  'keeps a doubled 9 as 9': Expect<Equal<PassesLuhn<'91'>, true>>
  'refuses a total that ends in 5': Expect<Equal<PassesLuhn<'13'>, false>>
  'ignores spaces at both ends': Expect<Equal<PassesLuhn<' 34  '>, true>>
  'refuses a single digit among spaces': Expect<Equal<PassesLuhn<' 0 '>, false>>
  'refuses a letter after a good number': Expect<Equal<PassesLuhn<'18x'>, false>>
  'refuses a letter before a good number': Expect<Equal<PassesLuhn<'O18'>, false>>
  'refuses a total that only starts with 10': Expect<Equal<PassesLuhn<'999999999993'>, false>>
  'refuses a decimal point': Expect<Equal<PassesLuhn<'1.8'>, false>>
}
