import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

declare const hasPassed: boolean

const bid = lastChar('3NT')
const spaced = lastChar('Q♥ ')
const maybeBid = lastChar(hasPassed ? '' : '4♥')
const joined = lastChar(['A♦', '7♠'].join(' '))

export type Cases = {
  'gives the last letter of a bid': Expect<Equal<typeof bid, 'T'>>
  'gives a trailing space': Expect<Equal<typeof spaced, ' '>>
  'keeps the empty member of a union': Expect<Equal<typeof maybeBid, '' | '♥'>>
  'gives string for text that was built at run time': Expect<Equal<typeof joined, string>>
}

// @ts-expect-error refuses an array of cards
lastChar(['A♦', '7♠'])
