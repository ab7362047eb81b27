import type { Equal, Expect } from '@type-challenges/utils'
import type { EndsWith } from './template'

export type Cases = {
  'finds a suffix': Expect<Equal<EndsWith<'admitted_at', '_at'>, true>>
  'ignores a match in the middle': Expect<Equal<EndsWith<'heart_attack_risk', '_at'>, false>>
  'ignores a match at the start': Expect<Equal<EndsWith<'id_card', 'id'>, false>>
  'finds a suffix that also appears earlier': Expect<Equal<EndsWith<'last_attended_at', '_at'>, true>>
  'minds the case': Expect<Equal<EndsWith<'SEEN_AT', '_at'>, false>>
  'says that a string ends with itself': Expect<Equal<EndsWith<'ward', 'ward'>, true>>
  'gives false for a suffix longer than the string': Expect<Equal<EndsWith<'id', '_id'>, false>>
  'says that a string ends with the empty string': Expect<Equal<EndsWith<'dose', ''>, true>>
  'says that the empty string ends with itself': Expect<Equal<EndsWith<'', ''>, true>>
  'answers for each member of a union': Expect<Equal<EndsWith<'born_at' | 'bed', '_at'>, boolean>>
}
