import type { Equal, Expect } from '@type-challenges/utils'
import type { Extension } from './template'

export type Cases = {
  'gives the text after the dot': Expect<Equal<Extension<'harbour.png'>, 'png'>>
  'takes the last of two dots': Expect<Equal<Extension<'negatives.tar.gz'>, 'gz'>>
  'takes the last of many dots': Expect<Equal<Extension<'pier.2019.06.21.final.tiff'>, 'tiff'>>
  'keeps the case': Expect<Equal<Extension<'IMG_0042.JPG'>, 'JPG'>>
  'gives never when there is no dot': Expect<Equal<Extension<'LICENCE'>, never>>
  'gives never for the empty string': Expect<Equal<Extension<''>, never>>
  'counts a dot at the start': Expect<Equal<Extension<'.thumbs'>, 'thumbs'>>
  'gives the empty string after a dot at the end': Expect<Equal<Extension<'draft.'>, ''>>
  'gives the extensions found in a union': Expect<Equal<Extension<'a.gif' | 'b.old.raw' | 'notes'>, 'gif' | 'raw'>>
}
