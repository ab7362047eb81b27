import type { Equal, Expect } from '@type-challenges/utils'
import type { IsCurrencyCode } from './template'

export type Cases = {
  'accepts three other capitals': Expect<Equal<IsCurrencyCode<'KWD'>, true>>
  'accepts one capital three times': Expect<Equal<IsCurrencyCode<'XXX'>, true>>
  'rejects a small letter at the end': Expect<Equal<IsCurrencyCode<'MXn'>, false>>
  'rejects a space in the middle': Expect<Equal<IsCurrencyCode<'R M'>, false>>
  'rejects a pair of codes': Expect<Equal<IsCurrencyCode<'CADJPY'>, false>>
  'rejects capitals of another alphabet': Expect<Equal<IsCurrencyCode<'ГРН'>, false>>
  'rejects a zero in place of an O': Expect<Equal<[IsCurrencyCode<'N0K'>, IsCurrencyCode<'XC0'>], [false, false]>>
  'accepts the rarer capitals': Expect<
    Equal<IsCurrencyCode<'IQD'> | IsCurrencyCode<'VND'> | IsCurrencyCode<'TJS'>, true>
  >
}
