import type { Equal, Expect } from '@type-challenges/utils'
import type { IsMd5 } from './template'

export type Cases = {
  'accepts 32 hex digits': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c90'>, true>>
  'accepts capitals, mixed with small letters': Expect<Equal<IsMd5<'E4B7A13F8D2657C1e09b4f2a85d36c90'>, true>>
  'rejects 31 digits': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c9'>, false>>
  'rejects 33 digits': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c90a'>, false>>
  'rejects the empty string': Expect<Equal<IsMd5<''>, false>>
  'rejects a wrong character among 32': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c9O'>, false>>
  'rejects 32 digits with something after them': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c90 '>, false>>
  'rejects 64 digits': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c9051aa0c3e97d2b6f8403c7e1d59b2a6f4'>, false>>
  'rejects a space among 32 characters': Expect<Equal<IsMd5<'e4b7a13f8d2657c1 09b4f2a85d36c90'>, false>>
  'rejects the 40 digits of a SHA-1 hash': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36c9051aa0c3e'>, false>>
  'rejects the ligature ﬀ, though its upper case is FF': Expect<Equal<IsMd5<'e4b7a13f8d2657c1e09b4f2a85d36cﬀ'>, false>>
}
