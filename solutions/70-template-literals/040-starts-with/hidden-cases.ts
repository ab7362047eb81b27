import type { Equal, Expect } from '@type-challenges/utils'
import type { StartsWith } from './template'

export type Cases = {
  'finds a prefix that comes again later': Expect<Equal<StartsWith<'../../.env', '../'>, true>>
  'ignores a match at the end': Expect<Equal<StartsWith<'NODE_ENV', 'ENV'>, false>>
  'finds nothing in the empty string': Expect<Equal<StartsWith<'', 'A'>, false>>
  'matches a whole string of one character': Expect<Equal<StartsWith<'_', '_'>, true>>
  'gives true when all members agree': Expect<Equal<StartsWith<'LC_ALL' | 'LC_TIME', 'LC'>, true>>
}
