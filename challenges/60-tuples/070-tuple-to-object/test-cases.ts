import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

declare const joker: unique symbol

export type Cases = {
  'makes each member a key and its own value': Expect<
    Equal<Debug<TupleToObject<['clubs', 'hearts']>>, { clubs: 'clubs'; hearts: 'hearts' }>
  >
  'gives mutable properties for a readonly tuple': Expect<Equal<Debug<TupleToObject<readonly ['ace']>>, { ace: 'ace' }>>
  'keeps numbers as numbers': Expect<Equal<Debug<TupleToObject<[9, 10]>>, { 9: 9; 10: 10 }>>
  'accepts a symbol': Expect<Equal<Debug<TupleToObject<[typeof joker]>>, { [joker]: typeof joker }>>
  'makes one property for a repeated member': Expect<Equal<Debug<TupleToObject<['pass', 'pass']>>, { pass: 'pass' }>>
  'gives an empty object for the empty tuple': Expect<Equal<Debug<TupleToObject<[]>>, {}>>
  // @ts-expect-error
  'refuses an object as a member': TupleToObject<[{ rank: 7 }]>
  // @ts-expect-error
  'refuses a boolean as a member': TupleToObject<[false]>
  // @ts-expect-error
  'refuses null as a member': TupleToObject<[null]>
}
