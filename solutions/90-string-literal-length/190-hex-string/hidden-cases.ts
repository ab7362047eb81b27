import type { Equal, Expect } from '@type-challenges/utils'
import type { IsHex } from './template'

export type Cases = {
  'accepts a single capital': Expect<Equal<IsHex<'F'>, true>>
  'accepts a command of odd length in both cases': Expect<Equal<IsHex<'0aFf9Cd'>, true>>
  'rejects the capital after F': Expect<Equal<IsHex<'00G0'>, false>>
  'rejects a decimal number with a sign': Expect<Equal<IsHex<'-1.5'>, false>>
  'rejects a trailing line break': Expect<Equal<IsHex<'0c0d\n'>, false>>
  'rejects one slip deep in a long command': Expect<Equal<IsHex<'1d286b0400314132001d286b03003l43'>, false>>
}
