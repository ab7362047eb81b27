import type { Equal, Expect } from '@type-challenges/utils'
import type { MyCapitalize } from './template'

export type Cases = {
  'raises the first letter': Expect<Equal<MyCapitalize<'scone'>, 'Scone'>>
  'leaves later words alone': Expect<Equal<MyCapitalize<'hot cross bun'>, 'Hot cross bun'>>
  'keeps later capitals': Expect<Equal<MyCapitalize<'tarte Tatin'>, 'Tarte Tatin'>>
  'raises a letter beyond ASCII': Expect<Equal<MyCapitalize<'éclair'>, 'Éclair'>>
  'keeps a first capital': Expect<Equal<MyCapitalize<'Eccles cake'>, 'Eccles cake'>>
  'changes nothing when the first character has no case': Expect<Equal<MyCapitalize<'7-seed loaf'>, '7-seed loaf'>>
  'raises a string of one letter': Expect<Equal<MyCapitalize<'v'>, 'V'>>
  'gives the empty string for the empty string': Expect<Equal<MyCapitalize<''>, ''>>
  'changes each member of a union': Expect<Equal<MyCapitalize<'rye' | 'spelt'>, 'Rye' | 'Spelt'>>
}
