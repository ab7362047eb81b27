import type { Equal, Expect } from '@type-challenges/utils'
import type { Pop } from './template'

export type Cases = {
  'removes the last member': Expect<Equal<Pop<['home', 'network', 'wifi']>, ['home', 'network']>>
  'gives the empty tuple for one member': Expect<Equal<Pop<['home']>, []>>
  'gives a mutable tuple for a readonly one': Expect<Equal<Pop<readonly ['home', 'sound']>, ['home']>>
  'keeps an earlier copy of the last member': Expect<Equal<Pop<['help', 'search', 'help']>, ['help', 'search']>>
  'removes a last member that is undefined': Expect<Equal<Pop<['about', undefined]>, ['about']>>
  'keeps the other members as they are': Expect<Equal<Pop<[boolean, ['tab', 2], string]>, [boolean, ['tab', 2]]>>
  'removes a last member that is never': Expect<Equal<Pop<['storage', never]>, ['storage']>>
  // Joining the result with `[]` lets `never` pass too.
  'gives the empty tuple or never for the empty tuple': Expect<Equal<Pop<[]> | [], []>>
  'gives nothing readonly for the empty readonly tuple': Expect<Equal<Pop<readonly []> | [], []>>
}
