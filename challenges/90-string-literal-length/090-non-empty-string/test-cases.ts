import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const fromBooking: string
declare const title: 'Sir' | 'Madam'
declare const titleOrBlank: 'Doctor' | ''

const welcome = greet('Mr Lindqvist')

export type Cases = {
  'accepts a name and returns a string': Expect<Equal<typeof welcome, string>>
}

// case: accepts a single space
greet(' ')

// case: accepts a string that is only known at run time
greet(fromBooking)

// case: accepts a union of names
greet(title)

// @ts-expect-error refuses the empty string
greet('')

// @ts-expect-error refuses a union with the empty string in it
greet(titleOrBlank)

// @ts-expect-error refuses a room number
greet(214)

// @ts-expect-error refuses a call with no name
greet()
