import type { Equal, Expect } from '@type-challenges/utils'
import type { Replace } from './template'

export type Cases = {
  'replaces the first of three': Expect<Equal<Replace<'2031/06/14/owl', '/', '-'>, '2031-06/14/owl'>>
  'puts in text that contains the match': Expect<Equal<Replace<'heron.jpg', '.', '.small.'>, 'heron.small.jpg'>>
  'takes the earlier of overlapping matches': Expect<Equal<Replace<'img0007', '00', '#'>, 'img#07'>>
  'ignores a From that is longer than the string': Expect<Equal<Replace<'sky', 'skyline', 'roof'>, 'sky'>>
  'adds nothing when the string and From are both empty': Expect<Equal<Replace<'', '', 'untitled'>, ''>>
}
