import type { Equal, Expect } from '@type-challenges/utils'
import type { StartsWith } from './template'

export type Cases = {
  'finds a prefix': Expect<Equal<StartsWith<'PUBLIC_MAP_STYLE', 'PUBLIC_'>, true>>
  'gives false for another beginning': Expect<Equal<StartsWith<'DATABASE_PASSWORD', 'PUBLIC_'>, false>>
  'ignores a match further in': Expect<Equal<StartsWith<'SSH_PUBLIC_KEY', 'PUBLIC_'>, false>>
  'minds the case': Expect<Equal<StartsWith<'public_url', 'PUBLIC_'>, false>>
  'says that a string starts with itself': Expect<Equal<StartsWith<'PORT', 'PORT'>, true>>
  'gives false for a prefix longer than the string': Expect<Equal<StartsWith<'PORT', 'PORTAL'>, false>>
  'says that a string starts with the empty string': Expect<Equal<StartsWith<'HOME', ''>, true>>
  'says that the empty string starts with itself': Expect<Equal<StartsWith<'', ''>, true>>
  'answers for each member of a union': Expect<Equal<StartsWith<'DB_HOST' | 'TZ', 'DB_'>, boolean>>
}
