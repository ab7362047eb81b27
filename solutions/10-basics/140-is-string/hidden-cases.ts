import type { Equal, Expect } from '@type-challenges/utils'
import type { IsString } from './template'

export type Cases = {
  'gives true for the empty string': Expect<Equal<IsString<''>, true>>
  'gives true for digits in quotation marks': Expect<Equal<IsString<'1901'>, true>>
  'gives false for an object with a length': Expect<Equal<IsString<{ length: number }>, false>>
  'gives false for a union with no string': Expect<Equal<IsString<boolean | undefined>, false>>
  'gives boolean for mixed literals': Expect<Equal<IsString<'n/a' | 0>, boolean>>
  'gives boolean for a literal or a String object': Expect<Equal<IsString<'Leeds' | String>, boolean>>
}
