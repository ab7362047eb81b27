import type { Equal, Expect } from '@type-challenges/utils'
import type { IsRgb } from './template'

export type Cases = {
  'accepts three capitals': Expect<Equal<IsRgb<'#CEF'>, true>>
  'accepts six digits with no letters': Expect<Equal<IsRgb<'#013579'>, true>>
  'rejects two digits': Expect<Equal<IsRgb<'#ad'>, false>>
  'rejects seven digits': Expect<Equal<IsRgb<'#ffffff0'>, false>>
  'rejects a second hash in place of a digit': Expect<Equal<IsRgb<'##0a'>, false>>
  'rejects a short colour with spaces after it': Expect<Equal<IsRgb<'#3a6   '>, false>>
  'rejects a wrong digit later in a short colour': Expect<Equal<IsRgb<'#0x0'> | IsRgb<'#00O'>, false>>
  'rejects a missing or a mistyped hash': Expect<Equal<IsRgb<'FD9'> | IsRgb<'32e8b57'>, false>>
}
