import type { Equal, Expect } from '@type-challenges/utils'
import { ofSize } from './template'

function readCode(text: string) {
  if (!ofSize(text, 6)) throw new Error('Not a code')
  return text
}

function readPin(text: string) {
  if (!ofSize(text, 4)) throw new Error('Not a PIN')
  return text
}

type Code = ReturnType<typeof readCode>

declare const typed: string
declare const wanted: number
declare function openLocker(code: Code): void
declare function display(message: string): void

export type Cases = {
  'leaves length as number': Expect<Equal<Code['length'], number>>
}

// case: accepts another string that passes the same check
if (ofSize(typed, 6)) openLocker(typed)

// case: leaves a string that fails the check usable
if (!ofSize(typed, 6)) display(typed.toUpperCase())

// case: lets a checked string be used as a string
display(readPin(typed))

// case: accepts a size that is only known at run time
ofSize(typed, wanted)

// @ts-expect-error refuses a string that has not been checked
openLocker(typed)

// @ts-expect-error refuses an unchecked literal of the right length
openLocker('K7Q2ZD')

// @ts-expect-error refuses a string that was checked for a smaller size
openLocker(readPin(typed))

// @ts-expect-error refuses a string that was checked for a larger size
if (ofSize(typed, 7)) openLocker(typed)

// @ts-expect-error refuses to check a number
ofSize(482913, 6)

// @ts-expect-error refuses a size that is not a number
ofSize(typed, 'six')
