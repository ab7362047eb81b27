import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

export type Cases = {
  'gives the member of an array': Expect<Equal<ElementOf<number[]>, number>>
  'joins the members of a tuple': Expect<Equal<ElementOf<['thin', 12]>, 'thin' | 12>>
  'accepts a readonly array': Expect<Equal<ElementOf<readonly string[]>, string>>
  'accepts a readonly tuple': Expect<Equal<ElementOf<readonly ['olive', 'caper']>, 'olive' | 'caper'>>
  'opens only one level': Expect<Equal<ElementOf<string[][]>, string[]>>
  'gives never for the empty tuple': Expect<Equal<ElementOf<[]>, never>>
  'keeps a member that may be null': Expect<Equal<ElementOf<(string | null)[]>, string | null>>
}
