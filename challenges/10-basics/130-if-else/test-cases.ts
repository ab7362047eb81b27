import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

export type Cases = {
  'gives the first type for true': Expect<Equal<If<true, number, null>, number>>
  'gives the second type for false': Expect<Equal<If<false, number, null>, null>>
  'gives both for boolean': Expect<Equal<If<boolean, 'stalls', 'circle'>, 'stalls' | 'circle'>>
  'keeps a union in a branch whole': Expect<Equal<If<true, '2D' | '3D', 'radio'>, '2D' | '3D'>>
  'takes any type as a branch': Expect<Equal<If<true, undefined, unknown>, undefined>>
  // @ts-expect-error
  'refuses a string as the condition': If<'yes', number, null>
  // @ts-expect-error
  'refuses null as the condition': If<null, number, null>
}
