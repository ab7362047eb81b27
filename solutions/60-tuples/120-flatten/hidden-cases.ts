import type { Equal, Expect } from '@type-challenges/utils'
import type { Flatten } from './template'

export type Cases = {
  'reaches a member six levels down': Expect<Equal<Flatten<[[[[[['hash']]]]]]>, ['hash']>>
  'opens a readonly tuple inside a mutable one': Expect<Equal<Flatten<[0, readonly [1, [0]], 1]>, [0, 1, 0, 1]>>
  'gives the empty tuple when only empty tuples are there': Expect<Equal<Flatten<readonly [readonly [], [[], []]]>, []>>
  'keeps undefined and a nested union': Expect<
    Equal<Flatten<[undefined, [[string | null], 3]]>, [undefined, string | null, 3]>
  >
  'keeps functions and dates': Expect<Equal<Flatten<[[() => ['log']], Date]>, [() => ['log'], Date]>>
  'gives a mutable tuple for a flat readonly one': Expect<Equal<Flatten<readonly ['copy', 'zip']>, ['copy', 'zip']>>
  'keeps an object that looks like a tuple': Expect<
    Equal<Flatten<[[{ 0: 'map'; length: 1 }, { length: 0 }]]>, [{ 0: 'map'; length: 1 }, { length: 0 }]>
  >
}
