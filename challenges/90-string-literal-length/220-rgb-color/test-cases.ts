import type { Equal, Expect } from '@type-challenges/utils'
import type { IsRgb } from './template'

export type Cases = {
  'accepts six digits': Expect<Equal<IsRgb<'#4682b4'>, true>>
  'accepts three digits': Expect<Equal<IsRgb<'#9cf'>, true>>
  'accepts capitals, mixed with small letters': Expect<Equal<IsRgb<'#DeB8A7'>, true>>
  'rejects digits with no hash': Expect<Equal<IsRgb<'4682b4'> | IsRgb<'9cf'> | IsRgb<'$9cf'>, false>>
  'rejects a hash with no digits': Expect<Equal<IsRgb<'#'>, false>>
  'rejects four digits': Expect<Equal<IsRgb<'#9cf8'>, false>>
  'rejects five digits': Expect<Equal<IsRgb<'#4682b'>, false>>
  'rejects eight digits': Expect<Equal<IsRgb<'#4682b480'>, false>>
  'rejects nine digits': Expect<Equal<IsRgb<'#4682b4801'>, false>>
  'rejects a character that is not a hex digit': Expect<Equal<IsRgb<'#4682bg'>, false>>
  'rejects a space before the hash': Expect<Equal<IsRgb<' #9cf'>, false>>
  'rejects a space in place of a digit': Expect<Equal<IsRgb<'#46 2b4'>, false>>
  'rejects a short colour with a wrong digit': Expect<Equal<IsRgb<'#9cg'>, false>>
  'rejects the ligature ﬀ, though its upper case is FF': Expect<Equal<IsRgb<'#9ﬀ'>, false>>
}
