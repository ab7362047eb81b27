import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Casings } from './template'

export type Cases = {
  'gives all four spellings': Expect<
    Equal<Debug<Casings<'dough'>>, { upper: 'DOUGH'; lower: 'dough'; capitalized: 'Dough'; uncapitalized: 'dough' }>
  >
  'raises every letter for upper': Expect<Equal<Casings<'pizzaOrder'>['upper'], 'PIZZAORDER'>>
  'lowers every letter for lower': Expect<Equal<Casings<'PizzaOrder'>['lower'], 'pizzaorder'>>
  'raises only the first character for capitalized': Expect<Equal<Casings<'sideDish'>['capitalized'], 'SideDish'>>
  'lowers only the first character for uncapitalized': Expect<Equal<Casings<'BBQSauce'>['uncapitalized'], 'bBQSauce'>>
  'leaves a leading digit alone': Expect<
    Equal<Debug<Casings<'2for1'>>, { upper: '2FOR1'; lower: '2for1'; capitalized: '2for1'; uncapitalized: '2for1' }>
  >
  'gives four empty strings for the empty string': Expect<
    Equal<Debug<Casings<''>>, { upper: ''; lower: ''; capitalized: ''; uncapitalized: '' }>
  >
}
