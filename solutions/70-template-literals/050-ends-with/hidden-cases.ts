import type { Equal, Expect } from '@type-challenges/utils'
import type { EndsWith } from './template'

export type Cases = {
  'finds a suffix that overlaps an earlier match': Expect<Equal<EndsWith<'room_111', '11'>, true>>
  'counts a trailing space': Expect<Equal<EndsWith<'weight_kg ', '_kg'>, false>>
  'finds nothing in the empty string': Expect<Equal<EndsWith<'', 's'>, false>>
  'matches a whole string of one character': Expect<Equal<EndsWith<'x', 'x'>, true>>
  'gives true when all members agree': Expect<Equal<EndsWith<'nurse_id' | 'bed_id', '_id'>, true>>
}
