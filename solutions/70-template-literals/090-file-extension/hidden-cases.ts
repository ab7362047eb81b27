import type { Equal, Expect } from '@type-challenges/utils'
import type { Extension } from './template'

export type Cases = {
  'passes dots side by side': Expect<Equal<Extension<'and then...webp'>, 'webp'>>
  'gives the empty string when the last of several dots ends the name': Expect<Equal<Extension<'gull.bmp.'>, ''>>
  'looks past a leading dot': Expect<Equal<Extension<'.index.v2.db'>, 'db'>>
  'keeps digits as text': Expect<Equal<Extension<'roll.7z.001'>, '001'>>
  'gives never when no member has a dot': Expect<Equal<Extension<'contact sheet' | 'png'>, never>>
}
