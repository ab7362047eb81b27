import type { Equal, Expect } from '@type-challenges/utils'
import type { Trim } from './template'

export type Cases = {
  'trims both ends': Expect<Equal<Trim<' Kale '>, 'Kale'>>
  'trims the start alone': Expect<Equal<Trim<'   Leek'>, 'Leek'>>
  'trims the end alone': Expect<Equal<Trim<'Chard   '>, 'Chard'>>
  'trims tabs and line breaks': Expect<Equal<Trim<'\t\n Dill \t\r\n'>, 'Dill'>>
  'keeps whitespace between words': Expect<Equal<Trim<' Runner  bean   '>, 'Runner  bean'>>
  'leaves a tidy string alone': Expect<Equal<Trim<'Pak choi'>, 'Pak choi'>>
  'gives the empty string for whitespace alone': Expect<Equal<Trim<' \t '>, ''>>
  'leaves the empty string empty': Expect<Equal<Trim<''>, ''>>
  'trims each member of a union': Expect<Equal<Trim<' sow' | 'reap '>, 'sow' | 'reap'>>
  'trims a carriage return at the start': Expect<Equal<Trim<'\r\nMint'>, 'Mint'>>
}
