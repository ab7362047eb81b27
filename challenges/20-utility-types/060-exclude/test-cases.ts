import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExclude } from './template'

type Leg = { by: 'bus'; route: number } | { by: 'foot'; metres: number }

export type Cases = {
  'removes one member': Expect<Equal<MyExclude<'bus' | 'tram' | 'ferry', 'ferry'>, 'bus' | 'tram'>>
  'removes several members': Expect<Equal<MyExclude<'bus' | 'tram' | 'ferry', 'bus' | 'tram'>, 'ferry'>>
  'removes literals by their wider type': Expect<Equal<MyExclude<'express' | 12 | 49, number>, 'express'>>
  'removes an object by part of its shape': Expect<Equal<MyExclude<Leg, { by: 'bus' }>, { by: 'foot'; metres: number }>>
  'keeps a member that is wider than U': Expect<Equal<MyExclude<string | 12, 'bus'>, string | 12>>
  'ignores a member that T lacks': Expect<Equal<MyExclude<'bus' | 'tram', 'tram' | 'rocket'>, 'bus'>>
  'gives never when nothing is left': Expect<Equal<MyExclude<'bus' | 'tram', string>, never>>
  'keeps null and undefined unless they are named': Expect<
    Equal<MyExclude<'bus' | null | undefined, 'bus'>, null | undefined>
  >
}
