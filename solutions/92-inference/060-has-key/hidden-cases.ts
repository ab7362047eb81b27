import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const retry: unique symbol
declare const reply: unknown
declare const job: { copies: number }
declare const maybe: object | null
declare const slot: 1 | 2
declare function fail(): never

const marked = hasKey(reply, retry) ? reply[retry] : fail()
const nested = hasKey(reply, 'ink') && hasKey(reply.ink, 'cyan') ? reply.ink.cyan : fail()
const copies = hasKey(job, 'copies') ? job.copies : fail()
const status = hasKey(maybe, 'status') ? maybe.status : fail()

export type Cases = {
  'takes a symbol as a key': Expect<Equal<typeof marked, unknown>>
  'goes down one level at a time': Expect<Equal<typeof nested, unknown>>
  'keeps the type of a key that was known': Expect<Equal<typeof copies, number>>
  'rules out null': Expect<Equal<typeof status, unknown>>
}

// @ts-expect-error refuses to read a particular slot after a union of numbers
hasKey(reply, slot) && reply[2]

// @ts-expect-error refuses a boolean as a key
hasKey(reply, true)

// @ts-expect-error refuses a call with no key
hasKey(reply)
