import type { Equal, Expect } from '@type-challenges/utils'
import type { Answer } from './template'

export type Cases = {
  'fills a list with 42 alone': Expect<Equal<Answer[], 42[]>>
}

// @ts-expect-error refuses a number that is only known at run time
const guess: Answer = Math.random()
