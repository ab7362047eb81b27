import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const isMember: boolean
const blank = ''

const short = greet('Q')

export type Cases = {
  'returns a string for a name of one letter': Expect<Equal<typeof short, string>>
}

// case: accepts the result of a string method
greet(' Amara '.trim())

// case: accepts either of two names
greet(isMember ? 'old friend' : 'traveller')

// @ts-expect-error refuses a constant that is empty
greet(blank)

// @ts-expect-error refuses a choice that may be empty
greet(isMember ? 'member' : '')

// @ts-expect-error refuses null
greet(null)

// @ts-expect-error refuses undefined
greet(undefined)
