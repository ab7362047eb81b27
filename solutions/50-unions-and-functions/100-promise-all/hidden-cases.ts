import type { Equal, Expect } from '@type-challenges/utils'
import { all } from './template'

declare const insured: Promise<boolean>
declare const seats: Promise<string[]>
declare const board: Promise<'half' | 'full'>
declare const cached: number | Promise<null>
declare const reviews: readonly (string | Promise<string>)[]
declare const visa: Promise<Promise<Promise<symbol>>>

const four = all([insured, seats, board, insured])
const maybeCached = all([cached])
const fromReadonlyArray = all(reviews)
const withReviews = all([insured, reviews])
const fromConst = all([visa, seats] as const)

export type Cases = {
  'keeps four results in order': Expect<Equal<typeof four, Promise<[boolean, string[], 'half' | 'full', boolean]>>>
  'unwraps a member that may or may not be a promise': Expect<Equal<typeof maybeCached, Promise<[number | null]>>>
  'turns a readonly array into a mutable one': Expect<Equal<typeof fromReadonlyArray, Promise<string[]>>>
  'accepts a list written with as const': Expect<Equal<typeof fromConst, Promise<[symbol, string[]]>>>
  'leaves an inner readonly list as it is': Expect<
    Equal<typeof withReviews, Promise<[boolean, readonly (string | Promise<string>)[]]>>
  >
}

// @ts-expect-error refuses an object of promises
all({ insured, seats })

// @ts-expect-error refuses a string
all('Lisbon')
