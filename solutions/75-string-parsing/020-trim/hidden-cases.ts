import type { Equal, Expect } from '@type-challenges/utils'
import type { Trim } from './template'

export type Cases = {
  'trims uneven padding': Expect<Equal<Trim<'      Borage                  '>, 'Borage'>>
  'keeps a line break in the middle': Expect<Equal<Trim<'\rMarch\n\tApril\n\n'>, 'March\n\tApril'>>
  'trims down to one character': Expect<Equal<Trim<'\t\t7\r'>, '7'>>
  'empties a lone line feed': Expect<Equal<Trim<'\n'>, ''>>
  'merges members that differ only in padding': Expect<Equal<Trim<'Rue\t' | '  Rue ' | ' Sage'>, 'Rue' | 'Sage'>>
}
