import type { Equal, Expect } from '@type-challenges/utils'
import type { LastChar } from './template'

export type Cases = {
  'takes a character that also comes earlier': Expect<Equal<LastChar<'ATHENA'>, 'A'>>
  'takes one of a run of equal digits': Expect<Equal<LastChar<'Flight 7000'>, '0'>>
  'takes one emoji from a row of them': Expect<Equal<LastChar<'🧳🛂'>, '🛂'>>
  'gets nothing from an empty member of a union': Expect<Equal<LastChar<'' | 'Malmö' | 'J'>, 'ö' | 'J'>>
  'walks to the end of a sentence': Expect<Equal<LastChar<'Is your seat in the upright position?'>, '?'>>
}
