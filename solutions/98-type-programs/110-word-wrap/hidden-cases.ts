import type { Equal, Expect } from '@type-challenges/utils'
import type { Wrap } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

export type Cases = {
  'gives one empty line for spaces alone': Expect<Equal<Wrap<'    ', 2>, ['']>>
  'wraps at a width of one': Expect<Equal<Wrap<'A to B', 1>, ['A', 't', 'o', 'B']>>
  'adds no empty line after a word cut into whole lines': Expect<
    Equal<Wrap<'Stranraer 2', 3>, ['Str', 'anr', 'aer', '2']>
  >
  'does not break at a hyphen': Expect<Equal<Wrap<'No roll-on cars', 9>, ['No', 'roll-on', 'cars']>>
  'drops spaces around a line break': Expect<Equal<Wrap<'Delayed  \n  by wind', 20>, ['Delayed', 'by wind']>>
  'keeps empty lines at both ends': Expect<Equal<Wrap<'\nSkye\n', 4>, ['', 'Skye', '']>>
  'cuts two long words in a row': Expect<Equal<Wrap<'Tobermory Kilchoan', 6>, ['Toberm', 'ory', 'Kilcho', 'an']>>
  'fills lines of 40': Expect<
    Equal<Wrap<`${Ten<'bay '>}${Ten<'----'>} x`, 40>, ['bay bay bay bay bay bay bay bay bay bay', Ten<'----'>, 'x']>
  >
}
