import type { Equal, Expect } from '@type-challenges/utils'
import type { LengthBetween } from './template'

export type Cases = {
  'rejects the empty string when Min is 1': Expect<Equal<LengthBetween<'', 1, 8>, false>>
  'accepts the empty string when both limits are 0': Expect<Equal<LengthBetween<'', 0, 0>, true>>
  'rejects a character when Max is 0': Expect<Equal<LengthBetween<'?', 0, 0>, false>>
  'rejects a length far above Max': Expect<Equal<LengthBetween<'This topic has been locked', 2, 9>, false>>
  'accepts a length with more digits than Min': Expect<Equal<LengthBetween<'Off topic 💬', 9, 30>, true>>
  'accepts a length equal to Min below a large Max': Expect<Equal<LengthBetween<'Solved', 6, 38>, true>>
  'rejects a length with fewer digits than Min': Expect<Equal<LengthBetween<'Thanks!', 10, 25>, false>>
}
