import type { Equal, Expect } from '@type-challenges/utils'
import type { GreaterThan } from './template'

export type Cases = {
  'gives false for 0 against a positive number': Expect<Equal<GreaterThan<0, 12>, false>>
  'gives false for a number one too small': Expect<Equal<GreaterThan<149, 150>, false>>
  'gives false for large equal numbers': Expect<Equal<GreaterThan<110, 110>, false>>
  'gives false for a shorter number with larger digits': Expect<Equal<GreaterThan<98, 102>, false>>
  'gives true when only the middle digit is greater': Expect<Equal<GreaterThan<171, 169>, true>>
}
