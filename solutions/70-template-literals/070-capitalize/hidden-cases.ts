import type { Equal, Expect } from '@type-challenges/utils'
import type { MyCapitalize } from './template'

export type Cases = {
  'raises a Cyrillic letter': Expect<Equal<MyCapitalize<'пирог'>, 'Пирог'>>
  'raises a Danish letter': Expect<Equal<MyCapitalize<'æbleskiver'>, 'Æbleskiver'>>
  'does not look past a leading space': Expect<Equal<MyCapitalize<' bap'>, ' bap'>>
  'keeps a tail of capitals': Expect<Equal<MyCapitalize<'bLT'>, 'BLT'>>
  'keeps an empty member of a union': Expect<Equal<MyCapitalize<'' | 'naan' | 'Roti'>, '' | 'Naan' | 'Roti'>>
}
