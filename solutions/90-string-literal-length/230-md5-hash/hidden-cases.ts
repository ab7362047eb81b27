import type { Equal, Expect } from '@type-challenges/utils'
import type { IsMd5 } from './template'

export type Cases = {
  'accepts one digit 32 times': Expect<Equal<IsMd5<'00000000000000000000000000000000'>, true>>
  'accepts a hash in capitals': Expect<Equal<IsMd5<'51AA0C3E97D2B6F8403C7E1D59B2A6F4'>, true>>
  'rejects half a hash': Expect<Equal<IsMd5<'51aa0c3e97d2b6f8'>, false>>
  'rejects a wrong first character': Expect<Equal<IsMd5<'g1aa0c3e97d2b6f8403c7e1d59b2a6f4'>, false>>
  'rejects 32 digits with a hyphen among them': Expect<Equal<IsMd5<'51aa0c3e97d2b6f8-403c7e1d59b2a6f4'>, false>>
  'rejects 56 digits': Expect<Equal<IsMd5<'403c7e1d59b2a6f451aa0c3e97d2b6f8403c7e1d59b2a6f40f1e2d3c'>, false>>
  'rejects 31 digits after a space': Expect<Equal<IsMd5<' 1aa0c3e97d2b6f8403c7e1d59b2a6f4'>, false>>
  'rejects 40 digits': Expect<Equal<IsMd5<'51aa0c3e97d2b6f8403c7e1d59b2a6f40f1e2d3c'>, false>>
}
