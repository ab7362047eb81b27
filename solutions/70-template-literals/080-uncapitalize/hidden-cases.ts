import type { Equal, Expect } from '@type-challenges/utils'
import type { MyUncapitalize } from './template'

export type Cases = {
  'lowers a Greek letter': Expect<Equal<MyUncapitalize<'ΔTime'>, 'δTime'>>
  'lowers one letter of a name in capitals': Expect<Equal<MyUncapitalize<'HUD'>, 'hUD'>>
  'does not look past a leading digit': Expect<Equal<MyUncapitalize<'3DModel'>, '3DModel'>>
  'keeps the same capital further on': Expect<Equal<MyUncapitalize<'SpriteSheet'>, 'spriteSheet'>>
  'keeps an empty member of a union': Expect<Equal<MyUncapitalize<'' | 'Fog' | 'sky'>, '' | 'fog' | 'sky'>>
}
