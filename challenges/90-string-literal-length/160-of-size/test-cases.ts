import type { Equal, Expect } from '@type-challenges/utils'
import { ofSize, type Sized } from './template'

declare const typed: string
declare const pin: Sized<4>
declare function openLocker(code: Sized<6>): void
declare function display(message: string): void

export type Cases = {
  'leaves length as number': Expect<Equal<Sized<6>['length'], number>>
}

// case: narrows a string that passes the check
if (ofSize(typed, 6)) openLocker(typed)

// case: leaves a string that fails the check usable
if (!ofSize(typed, 6)) display(typed.toUpperCase())

// case: lets a sized string be used as a string
display(pin)

// @ts-expect-error refuses a string that has not been checked
openLocker(typed)

// @ts-expect-error refuses an unchecked literal of the right length
openLocker('K7Q2ZD')

// @ts-expect-error refuses a sized string of another size
openLocker(pin)

// @ts-expect-error refuses a string that was checked for another size
if (ofSize(typed, 5)) openLocker(typed)

// @ts-expect-error refuses to check a number
ofSize(482913, 6)
