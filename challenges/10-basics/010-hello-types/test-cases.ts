import type { Equal, Expect } from '@type-challenges/utils'
import type { Answer } from './template'

export type Cases = {
  'is exactly 42': Expect<Equal<Answer, 42>>
}

// case: accepts 42
const right: Answer = 42

// @ts-expect-error refuses another number
const close: Answer = 41

// @ts-expect-error refuses 42 as a string
const quoted: Answer = '42'
