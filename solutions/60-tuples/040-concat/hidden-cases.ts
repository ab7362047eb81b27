import type { Equal, Expect } from '@type-challenges/utils'
import type { Concat } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

export type Cases = {
  'allows an empty second tuple': Expect<Equal<Concat<readonly ['fog', 'frost'], []>, ['fog', 'frost']>>
  'joins a mutable tuple to a readonly one': Expect<
    Equal<Concat<[1013, 1009], readonly [998, 1013]>, [1013, 1009, 998, 1013]>
  >
  'keeps union members whole': Expect<Equal<Concat<[boolean], ['N' | 'S', undefined]>, [boolean, 'N' | 'S', undefined]>>
  'keeps a tuple nested in B': Expect<Equal<Concat<['range'], [[2, 9]]>, ['range', [2, 9]]>>
  'keeps a rest member': Expect<Exactly<Concat<['id'], readonly [Date, ...string[]]>, ['id', Date, ...string[]]>>
  'gives a mutable tuple for two empty readonly ones': Expect<Equal<Concat<readonly [], readonly []>, []>>
}
