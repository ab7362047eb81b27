import type { Equal, Expect } from '@type-challenges/utils'
import { padWith } from './template'

declare const price: string
declare const columns: number
declare const fromSettings: string
declare const dotOrDash: '.' | '-'
declare const dotOrDots: '.' | '...'

const line = padWith('0.99', 6, '*')

export type Cases = {
  'accepts one character and returns a string': Expect<Equal<typeof line, string>>
}

// case: accepts a space, with any text and any width
padWith(price, columns, ' ')

// case: accepts an emoji
padWith('2.50', 6, '🍒' as On7<'🍒'>)

// case: accepts a union of single characters
padWith('2.50', 6, dotOrDash)

// @ts-expect-error refuses the empty string
padWith('2.50', 6, '')

// @ts-expect-error refuses two characters
padWith('2.50', 6, '=-')

// @ts-expect-error refuses a plain string
padWith('2.50', 6, fromSettings)

// @ts-expect-error refuses a union with a longer member
padWith('2.50', 6, dotOrDots)

// @ts-expect-error refuses a number as the filler
padWith('2.50', 6, 0)

// @ts-expect-error refuses a call with no filler
padWith('2.50', 6)

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type On7<T> = '🚆' extends `${infer _A}${infer _B}${infer _C}` ? never : T
