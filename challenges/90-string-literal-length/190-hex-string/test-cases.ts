import type { Equal, Expect } from '@type-challenges/utils'
import type { IsHex } from './template'

export type Cases = {
  'accepts every digit and small letter': Expect<Equal<IsHex<'0123456789abcdef'>, true>>
  'accepts capitals, mixed with small letters': Expect<Equal<IsHex<'ABCDEFab'>, true>>
  'accepts a single digit': Expect<Equal<IsHex<'7'>, true>>
  'rejects the empty string': Expect<Equal<IsHex<''>, false>>
  'rejects a wrong first character': Expect<Equal<IsHex<'g1'>, false>>
  'rejects a wrong last character': Expect<Equal<IsHex<'1d5O'>, false>>
  'rejects a 0x prefix': Expect<Equal<IsHex<'0x1b'>, false>>
  'rejects a space between bytes': Expect<Equal<IsHex<'1b 61'>, false>>
  'reaches 40 characters': Expect<Equal<IsHex<'1b401b61011d2111504f53540a1d564200ff0c0a'>, true>>
  'rejects the ligature ﬀ, though its upper case is FF': Expect<Equal<IsHex<'1bﬀ'>, false>>
}
