import type { Equal, Expect } from '@type-challenges/utils'
import type { IsCurrencyCode } from './template'

export type Cases = {
  'accepts three capitals': Expect<Equal<IsCurrencyCode<'GBP'>, true>>
  'accepts a code that no country uses': Expect<Equal<IsCurrencyCode<'AZZ'>, true>>
  'rejects two capitals': Expect<Equal<IsCurrencyCode<'EU'>, false>>
  'rejects four capitals': Expect<Equal<IsCurrencyCode<'EURO'>, false>>
  'rejects the empty string': Expect<Equal<IsCurrencyCode<''>, false>>
  'rejects a small letter': Expect<Equal<IsCurrencyCode<'SeK'>, false>>
  'rejects a digit': Expect<Equal<IsCurrencyCode<'1NR'>, false>>
  'rejects a symbol': Expect<Equal<IsCurrencyCode<'HK$'>, false>>
  'rejects a capital with an accent': Expect<Equal<IsCurrencyCode<'ÖRE'>, false>>
  'rejects a digit at the end': Expect<Equal<IsCurrencyCode<'AU5'>, false>>
  'accepts every capital': Expect<
    Equal<
      | IsCurrencyCode<'ABC'>
      | IsCurrencyCode<'DEF'>
      | IsCurrencyCode<'GHI'>
      | IsCurrencyCode<'JKL'>
      | IsCurrencyCode<'MNO'>
      | IsCurrencyCode<'PQR'>
      | IsCurrencyCode<'STU'>
      | IsCurrencyCode<'VWX'>
      | IsCurrencyCode<'YZA'>,
      true
    >
  >
  'rejects the Kelvin sign, though its lower case is k': Expect<Equal<IsCurrencyCode<'\u212ARW'>, false>>
}
