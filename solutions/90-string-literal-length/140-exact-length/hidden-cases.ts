import type { Equal, Expect } from '@type-challenges/utils'
import type { HasLength } from './template'

export type Cases = {
  'accepts a single letter for 1': Expect<Equal<HasLength<'I', 1>, true>>
  'rejects the empty string for a real slot': Expect<Equal<HasLength<'', 7>, false>>
  'rejects a word of twice the length': Expect<Equal<HasLength<'HEDGEHOG', 4>, false>>
  'does not count an emoji twice': Expect<Equal<HasLength<'🦊🦡', 4>, false>>
  'accepts the largest of several lengths': Expect<Equal<HasLength<'KINGFISHER', 0 | 2 | 10>, true>>
  'rejects a word longer than every length listed': Expect<Equal<HasLength<'NATTERJACK TOAD', 13 | 14>, false>>
}
