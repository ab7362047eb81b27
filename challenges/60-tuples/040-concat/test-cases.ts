import type { Equal, Expect } from '@type-challenges/utils'
import type { Concat } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

export type Cases = {
  'puts the members of A before those of B': Expect<Equal<Concat<['date', 'site'], ['rain']>, ['date', 'site', 'rain']>>
  'allows an empty first tuple': Expect<Equal<Concat<[], ['speed', 'gust']>, ['speed', 'gust']>>
  'gives the empty tuple for two empty tuples': Expect<Equal<Concat<[], []>, []>>
  'gives a mutable tuple for readonly ones': Expect<Equal<Concat<readonly ['low'], readonly ['high']>, ['low', 'high']>>
  'keeps repeats and nested tuples': Expect<Equal<Concat<[0, [51, 4]], [0]>, [0, [51, 4], 0]>>
  'keeps an optional member optional': Expect<Equal<Concat<[Date], [number, string?]>, [Date, number, string?]>>
  'turns an array into a rest member': Expect<Exactly<Concat<[Date], number[]>, [Date, ...number[]]>>
  'gives a mutable tuple when A is empty': Expect<Equal<Concat<[], readonly ['dew']>, ['dew']>>
  'gives a mutable tuple when B is empty': Expect<Equal<Concat<readonly ['hail'], []>, ['hail']>>
}
