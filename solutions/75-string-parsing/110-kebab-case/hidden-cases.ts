import type { Equal, Expect } from '@type-challenges/utils'
import type { KebabCase } from './template'

export type Cases = {
  'converts two acronyms': Expect<Equal<KebabCase<'DRMLicenceID'>, 'drm-licence-id'>>
  'separates one-letter words': Expect<Equal<KebabCase<'pickATrackB'>, 'pick-a-track-b'>>
  'starts a word after digits only at a capital': Expect<Equal<KebabCase<'hd1080pH264HDR'>, 'hd1080p-h264-hdr'>>
  'gives the empty string for separators alone': Expect<Equal<KebabCase<'_ -'>, ''>>
  'tidies a name in several conventions': Expect<Equal<KebabCase<'-Live _TVGuide-nextUp_'>, 'live-tv-guide-next-up'>>
  'knows all ten digits': Expect<Equal<KebabCase<'z9Y8X7W6V5U4T3S2R1Q0P'>, 'z9-y8-x7-w6-v5-u4-t3-s2-r1-q0-p'>>
}
