import type { Equal, Expect } from '@type-challenges/utils'
import type { Reverse } from './template'

export type Cases = {
  'reverses the members': Expect<Equal<Reverse<['Mallaig', 'Eigg', 'Muck']>, ['Muck', 'Eigg', 'Mallaig']>>
  'reverses the middle as well as the ends': Expect<Equal<Reverse<[1, 2, 3, 4, 5, 6]>, [6, 5, 4, 3, 2, 1]>>
  'leaves one member where it is': Expect<Equal<Reverse<['Iona']>, ['Iona']>>
  'gives the empty tuple for the empty tuple': Expect<Equal<Reverse<[]>, []>>
  'gives a mutable tuple for a readonly one': Expect<Equal<Reverse<readonly ['Oban', 'Coll']>, ['Coll', 'Oban']>>
  'keeps a union as one member': Expect<Equal<Reverse<[boolean, 'Rum' | 'Canna']>, ['Rum' | 'Canna', boolean]>>
  'keeps the order inside a nested tuple': Expect<Equal<Reverse<['Barra', [56, 7]]>, [[56, 7], 'Barra']>>
  'gives a mutable tuple for the empty readonly one': Expect<Equal<Reverse<readonly []>, []>>
  'gives a mutable tuple when there is nothing to move': Expect<Equal<Reverse<readonly ['Jura']>, ['Jura']>>
  'moves never like any other member': Expect<Equal<Reverse<['Mull', never]>, [never, 'Mull']>>
}
