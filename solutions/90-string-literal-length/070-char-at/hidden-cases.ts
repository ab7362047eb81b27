import type { Equal, Expect } from '@type-challenges/utils'
import type { CharAt } from './template'

export type Cases = {
  'gives the only character': Expect<Equal<CharAt<'l', 0>, 'l'>>
  'gives a space': Expect<Equal<CharAt<'chmod u+x', 5>, ' '>>
  'gives an emoji whole': Expect<Equal<CharAt<'🔑🔒📄', 1>, '🔒'>>
  'gives undefined far past the end': Expect<Equal<CharAt<'r--', 30>, undefined>>
  'does not count back from the end': Expect<Equal<CharAt<'rwsr-xr-t', -4>, undefined>>
  'finds an index of two digits': Expect<Equal<CharAt<'/var/log/backup.log', 15>, '.'>>
}
