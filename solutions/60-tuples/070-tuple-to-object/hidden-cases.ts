import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

declare const dealer: unique symbol
const seats = ['north', 'east', 'south'] as const

export type Cases = {
  'reads an array written as const': Expect<
    Equal<Debug<TupleToObject<typeof seats>>, { north: 'north'; east: 'east'; south: 'south' }>
  >
  'mixes the three kinds of key': Expect<
    Equal<Debug<TupleToObject<['bid', 0, typeof dealer]>>, { bid: 'bid'; 0: 0; [dealer]: typeof dealer }>
  >
  'merges repeats that are apart': Expect<
    Equal<Debug<TupleToObject<readonly [2, 'no trumps', 2]>>, { 2: 2; 'no trumps': 'no trumps' }>
  >
  // @ts-expect-error
  'refuses a boolean beside a string': TupleToObject<['fold', true]>
  // @ts-expect-error
  'refuses a nested tuple': TupleToObject<[['king', 'queen']]>
  // @ts-expect-error
  'refuses undefined beside a string': TupleToObject<['deal', undefined]>
}
