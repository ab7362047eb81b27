import type { Equal, Expect } from '@type-challenges/utils'
import type { Pop } from './template'

export type Cases = {
  'shortens a longer tuple by one': Expect<Equal<Pop<[1, 2, 3, 4, 5, 6]>, [1, 2, 3, 4, 5]>>
  'gives a mutable tuple for a readonly one with one member': Expect<Equal<Pop<readonly ['lock']>, []>>
  'removes only one of several equal members': Expect<Equal<Pop<readonly [null, null, null]>, [null, null]>>
  'removes a nested tuple whole': Expect<Equal<Pop<['display', ['dark', 'light']]>, ['display']>>
  'removes a union whole': Expect<Equal<Pop<[undefined, 'on' | 'off']>, [undefined]>>
  'removes only the last of two nevers': Expect<Equal<Pop<[never, 'battery', never]>, [never, 'battery']>>
}
