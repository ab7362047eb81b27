import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const lastYear = [['card', 60], ['tube', 410]] as const
declare const sizes: readonly (readonly [1 | 2, string])[]
declare const tracked: [['code', string | null], ['code', number | undefined], ['weighed', boolean]]

const appended = fromEntries([...lastYear, ['card', 'withdrawn'], ['sack', null]])
const frozen = fromEntries(lastYear)
const thrice = fromEntries([['stamp', 1], ['stamp', 2], ['stamp', 3]])
const restored = fromEntries([[5, 'a'], [6, 'b'], [5, 'c'], [6, 'b'], [5, 'a']])
const boxes = fromEntries(sizes)
const scan = fromEntries(tracked)
const byWeight = fromEntries([
  [1, 'a'], [2, 'a'], [3, 'a'], [4, 'a'], [1, 'b'], [2, 'b'], [3, 'b'], [4, 'b'], [1, 'c'], [2, 'c'],
  [3, 'c'], [4, 'c'], [1, 'd'], [2, 'd'], [3, 'd'], [4, 'd'], [1, 'e'], [2, 'e'], [3, 'e'], [5, 'f'],
])
const forwarded = fromEntries([['york', 'leeds'], ['hull', 'york']])

export type Cases = {
  'replaces a value with one of another type': Expect<
    Equal<typeof appended, { card: 'withdrawn'; tube: 410; sack: null }>
  >
  'takes a readonly tuple, and gives mutable keys': Expect<Equal<typeof frozen, { card: 60; tube: 410 }>>
  'keeps the last of three': Expect<Equal<typeof thrice, { stamp: 3 }>>
  'lets an earlier value come back': Expect<Equal<typeof restored, { 5: 'a'; 6: 'b' }>>
  'takes a readonly array of readonly pairs': Expect<Equal<typeof boxes, { 1?: string; 2?: string }>>
  'replaces a union in a mutable tuple, and keeps its key required': Expect<
    Equal<typeof scan, { code: number | undefined; weighed: boolean }>
  >
  'reads twenty pairs': Expect<Equal<typeof byWeight, { 1: 'e'; 2: 'e'; 3: 'e'; 4: 'd'; 5: 'f' }>>
  'does not take a value for a key': Expect<Equal<typeof forwarded, { york: 'leeds'; hull: 'york' }>>
}

// @ts-expect-error refuses a pair that is not in a list
fromEntries(['letter', 85])

// @ts-expect-error refuses a call with no list
fromEntries()

// @ts-expect-error refuses null as a key
fromEntries([[null, 0]])
