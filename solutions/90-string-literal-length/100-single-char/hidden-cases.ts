import type { Equal, Expect } from '@type-challenges/utils'
import { padWith } from './template'

declare const isRefund: boolean

const total = padWith('17', 5, '0')

export type Cases = {
  'returns a string when the filler is a digit': Expect<Equal<typeof total, string>>
}

// case: accepts either of two symbols
padWith('', 12, isRefund ? '£' : '🧾')

// @ts-expect-error refuses one character twice
padWith('VAT', 9, '__')

// @ts-expect-error refuses a whole word
padWith('VAT', 9, 'space')

// @ts-expect-error refuses a choice that may be empty
padWith('VAT', 9, isRefund ? '~' : '')

// @ts-expect-error refuses the result of a string method
padWith('VAT', 9, '#'.repeat(2))

// @ts-expect-error refuses undefined as the filler
padWith('VAT', 9, undefined)
