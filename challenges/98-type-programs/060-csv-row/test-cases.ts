import type { Equal, Expect } from '@type-challenges/utils'
import type { CsvRow } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`
type Sixty<T> = [...Twenty<T>, ...Twenty<T>, ...Twenty<T>]
type Twenty<T> = [T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T]

export type Cases = {
  'splits at commas': Expect<Equal<CsvRow<'Fern,shade,4.50'>, ['Fern', 'shade', '4.50']>>
  'keeps empty fields, the last included': Expect<Equal<CsvRow<',Ivy,,'>, ['', 'Ivy', '', '']>>
  'gives one field for the empty line': Expect<Equal<CsvRow<''>, ['']>>
  'keeps spaces': Expect<Equal<CsvRow<' Box , hedge'>, [' Box ', ' hedge']>>
  'takes off enclosing quotes': Expect<Equal<CsvRow<'"Sage","herb"'>, ['Sage', 'herb']>>
  'keeps a comma inside quotes': Expect<Equal<CsvRow<'Plant,"Height, cm",Price'>, ['Plant', 'Height, cm', 'Price']>>
  'reads a doubled quote as one': Expect<Equal<CsvRow<'"Rose ""Peace""",red'>, ['Rose "Peace"', 'red']>>
  'reads an empty quoted field': Expect<Equal<CsvRow<'"",Yew'>, ['', 'Yew']>>
  'leaves quotes alone in an unquoted field': Expect<Equal<CsvRow<'6" pot,8"" pot'>, ['6" pot', '8"" pot']>>
  'gives a backslash no meaning': Expect<Equal<CsvRow<'"sun\\",dry'>, ['sun\\', 'dry']>>
  'refuses a quote that is not closed': Expect<Equal<CsvRow<'Oak,"tall'>, never>>
  'refuses text after a closing quote': Expect<Equal<CsvRow<'"Elm" tree,tall'>, never>>
  'reads 60 fields': Expect<Equal<CsvRow<`${Ten<'x,x,x,x,x,'>}x,x,x,x,x,x,x,x,x,x`>, Sixty<'x'>>>
}
