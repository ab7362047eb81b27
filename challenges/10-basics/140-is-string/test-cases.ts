import type { Equal, Expect } from '@type-challenges/utils'
import type { IsString } from './template'

export type Cases = {
  'gives true for string': Expect<Equal<IsString<string>, true>>
  'gives true for a string literal': Expect<Equal<IsString<'Hull'>, true>>
  'gives false for a number': Expect<Equal<IsString<number>, false>>
  'gives false for an array of strings': Expect<Equal<IsString<string[]>, false>>
  'gives true for a union of strings': Expect<Equal<IsString<'town' | 'city'>, true>>
  'gives boolean for a mixed union': Expect<Equal<IsString<string | null>, boolean>>
  'gives false for a String object': Expect<Equal<IsString<String>, false>>
  'gives false for undefined': Expect<Equal<IsString<undefined>, false>>
}
