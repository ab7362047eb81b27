import type { Equal, Expect } from '@type-challenges/utils'
import type { HasLength } from './template'

export type Cases = {
  'accepts a single letter for 1': Expect<Equal<HasLength<'I', 1>, true>>
  'rejects the empty string for a real slot': Expect<Equal<HasLength<'', 7>, false>>
  'rejects a word of twice the length': Expect<Equal<HasLength<'HEDGEHOG', 4>, false>>
  'does not count an emoji twice': Expect<Equal<HasLength<'🦊🦡', 4>, false>>
  'accepts a length of two digits': Expect<Equal<HasLength<'KINGFISHER', 10>, true>>
  'rejects a word that is far too short': Expect<Equal<HasLength<'TOAD', 14>, false>>
}
