import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Casings } from './template'

export type Cases = {
  'spells a name in mixed case': Expect<
    Equal<Debug<Casings<'VanId'>>, { upper: 'VANID'; lower: 'vanid'; capitalized: 'VanId'; uncapitalized: 'vanId' }>
  >
  'spells a single letter': Expect<
    Equal<Debug<Casings<'x'>>, { upper: 'X'; lower: 'x'; capitalized: 'X'; uncapitalized: 'x' }>
  >
  'spells a name in capitals': Expect<
    Equal<Debug<Casings<'VAT'>>, { upper: 'VAT'; lower: 'vat'; capitalized: 'VAT'; uncapitalized: 'vAT' }>
  >
  'does not capitalise a second word': Expect<Equal<Casings<'thin crust'>['capitalized'], 'Thin crust'>>
}
