import type { Equal, Expect } from '@type-challenges/utils'
import { assertDefined } from './template'

type Seat = { row: string; holder: string | null }

declare const payment: unknown

function sell(seat: Seat | undefined) {
  assertDefined(seat, 'No such seat')
  return seat
}

function announce(curtain: Date | null) {
  assertDefined(curtain)
  return curtain
}

function reduce(discount: 0 | 15 | '' | false | null | undefined) {
  assertDefined(discount)
  return discount
}

function confirm(booking: { email?: string }) {
  assertDefined(booking.email)
  return booking.email
}

export type Cases = {
  'removes undefined, and leaves a null inside the value': Expect<Equal<ReturnType<typeof sell>, Seat>>
  'removes null': Expect<Equal<ReturnType<typeof announce>, Date>>
  'keeps zero, the empty string and false': Expect<Equal<ReturnType<typeof reduce>, 0 | 15 | '' | false>>
  'narrows a property': Expect<Equal<ReturnType<typeof confirm>, string>>
}

// case: accepts a value of type unknown
assertDefined(payment)

// case: narrows in a generic function
function firstInQueue<Patron>(queue: Patron[]): Patron {
  const patron = queue.at(0)
  assertDefined(patron)
  return patron
}

// @ts-expect-error refuses a message that is not a string
assertDefined('F12', 404)

// @ts-expect-error refuses a call with no value
assertDefined()
