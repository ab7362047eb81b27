import type { Equal, Expect } from '@type-challenges/utils'
import { all } from './template'

type Hotel = { name: string }

declare const hotel: Promise<Hotel>
declare const price: Promise<number>
declare const resort: string
declare const transfer: PromiseLike<Promise<Date>>
declare const frozen: readonly [Promise<number>, Promise<Hotel>]
declare const quotes: Promise<number>[]
declare const deposit: string | Promise<number | null>

const page = all([hotel, price])
const withPlain = all([resort, price])
const nested = all([transfer])
const either = all([deposit])
const fromFrozen = all(frozen)
const fromArray = all(quotes)
const withList = all([quotes])
const nothing = all([])

export type Cases = {
  'gives each place its own type': Expect<Equal<typeof page, Promise<[Hotel, number]>>>
  'passes a plain value through': Expect<Equal<typeof withPlain, Promise<[string, number]>>>
  'resolves a nested PromiseLike all the way': Expect<Equal<typeof nested, Promise<[Date]>>>
  'turns a readonly tuple into a mutable one': Expect<Equal<typeof fromFrozen, Promise<[number, Hotel]>>>
  'gives an array for an array': Expect<Equal<typeof fromArray, Promise<number[]>>>
  'gives an empty tuple for an empty list': Expect<Equal<typeof nothing, Promise<[]>>>
  'unwraps the promise in a union': Expect<Equal<typeof either, Promise<[string | number | null]>>>
  'leaves the promises in an inner list alone': Expect<Equal<typeof withList, Promise<[Promise<number>[]]>>>
}

// @ts-expect-error refuses a lone promise
all(hotel)

// @ts-expect-error refuses a set of promises
all(new Set(quotes))
