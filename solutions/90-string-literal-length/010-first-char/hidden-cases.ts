import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstChar } from './template'

export type Cases = {
  'takes one of two equal letters': Expect<Equal<FirstChar<'oolong'>, 'o'>>
  'takes a letter with an accent': Expect<Equal<FirstChar<'Échalote'>, 'É'>>
  'takes one emoji from a row of them': Expect<Equal<FirstChar<'🥕🥔'>, '🥕'>>
  'takes a line break': Expect<Equal<FirstChar<'\nRue'>, '\n'>>
  'gets nothing from an empty member of a union': Expect<Equal<FirstChar<'' | 'Yam' | 'Fig'>, 'Y' | 'F'>>
}
