import type { Equal, Expect } from '@type-challenges/utils'
import type { Replace } from './template'

export type Cases = {
  'replaces a match in the middle': Expect<Equal<Replace<'dunes-raw.tif', 'raw', 'edited'>, 'dunes-edited.tif'>>
  'replaces only the first match': Expect<Equal<Replace<'full/full-tide.jpg', 'full', 'thumb'>, 'thumb/full-tide.jpg'>>
  'replaces a match at the end': Expect<Equal<Replace<'pier.png', '.png', '.webp'>, 'pier.webp'>>
  'replaces the whole string': Expect<Equal<Replace<'draft', 'draft', 'final'>, 'final'>>
  'deletes the match when To is empty': Expect<Equal<Replace<'fog copy.jpg', ' copy', ''>, 'fog.jpg'>>
  'changes nothing when only the case matches': Expect<Equal<Replace<'cliff.JPG', 'jpg', 'avif'>, 'cliff.JPG'>>
  'changes nothing when From is empty': Expect<Equal<Replace<'harbour', '', '_'>, 'harbour'>>
  'leaves the empty string empty': Expect<Equal<Replace<'', 'a', 'b'>, ''>>
}
