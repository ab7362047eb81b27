import type { Equal, Expect } from '@type-challenges/utils'
import type { Wrap } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`
type Sixty<T> = [...Twenty<T>, ...Twenty<T>, ...Twenty<T>]
type Twenty<T> = [T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T, T]

export type Cases = {
  'leaves a short text on one line': Expect<Equal<Wrap<'On time', 20>, ['On time']>>
  'moves a word that does not fit to the next line': Expect<Equal<Wrap<'Now boarding', 10>, ['Now', 'boarding']>>
  'puts as many words on a line as fit': Expect<Equal<Wrap<'Go to car deck B now', 12>, ['Go to car', 'deck B now']>>
  'fills a line exactly': Expect<Equal<Wrap<'Last call for Oban', 9>, ['Last call', 'for Oban']>>
  'counts the space between two words': Expect<Equal<Wrap<'High tide', 8>, ['High', 'tide']>>
  'drops extra spaces': Expect<Equal<Wrap<'  Gate    4   shut ', 6>, ['Gate 4', 'shut']>>
  'gives one empty line for an empty text': Expect<Equal<Wrap<'', 8>, ['']>>
  'cuts a word that is longer than a line': Expect<Equal<Wrap<'Lochboisdale', 5>, ['Lochb', 'oisda', 'le']>>
  'starts a long word on a new line and goes on after it': Expect<
    Equal<Wrap<'To Castlebay at 6', 7>, ['To', 'Castleb', 'ay at 6']>
  >
  'ends a line at a line break': Expect<Equal<Wrap<'Fog\nNo sailings today', 12>, ['Fog', 'No sailings', 'today']>>
  'keeps an empty line between two line breaks': Expect<Equal<Wrap<'Mull\n\nIona', 10>, ['Mull', '', 'Iona']>>
  'wraps 300 characters into 60 lines': Expect<Equal<Wrap<Ten<'wait wait wait wait wait wait '>, 6>, Sixty<'wait'>>>
}
