import type { Equal, Expect } from '@type-challenges/utils'
import type { CsvRow } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

export type Cases = {
  'reads a field that is one quote': Expect<Equal<CsvRow<'""""'>, ['"']>>
  'stays inside quotes at a doubled quote before a comma': Expect<Equal<CsvRow<'"a"",""b",c'>, ['a","b', 'c']>>
  'keeps an empty field after a quoted one': Expect<Equal<CsvRow<'Mint,"pot",'>, ['Mint', 'pot', '']>>
  'does not open quotes after a space': Expect<Equal<CsvRow<' "Bay, dwarf"'>, [' "Bay', ' dwarf"']>>
  'reads a quoted comma alone': Expect<Equal<CsvRow<'",",","'>, [',', ',']>>
  'refuses a lone quote': Expect<Equal<CsvRow<'"'>, never>>
  'refuses a field that ends on a doubled quote': Expect<Equal<CsvRow<'"Fig""'>, never>>
  'refuses a space after the last closing quote': Expect<Equal<CsvRow<'Ash,"pale" '>, never>>
  'reads a long field full of quotes': Expect<Equal<CsvRow<`"${Ten<'""""""""""""'>}"`>, [Ten<'""""""'>]>>
}
