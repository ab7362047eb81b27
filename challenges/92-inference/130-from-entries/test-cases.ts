import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

declare const franked: unique symbol
declare const surcharges: (['signed', number] | ['fragile', boolean] | ['signed', 'free'])[]
declare const zones: ['europe' | 'world', number][]
declare const collection: [['van', Date], ['sacks', string[]]]

const rates = fromEntries([['letter', 85], ['parcel', 349]])
const revised = fromEntries([['letter', 85], ['parcel', 349], ['letter', 95]])
const bands = fromEntries([[100, 'small'], [franked, true]])
const today = fromEntries(collection)
const nothing = fromEntries([])
const extras = fromEntries(surcharges)
const abroad = fromEntries(zones)

export type Cases = {
  'gives each key its own value': Expect<Equal<typeof rates, { letter: 85; parcel: 349 }>>
  'takes numbers and symbols as keys': Expect<Equal<typeof bands, { 100: 'small'; [franked]: true }>>
  'takes a tuple from a variable': Expect<Equal<typeof today, { van: Date; sacks: string[] }>>
  'gives an empty object for an empty list': Expect<Equal<typeof nothing, {}>>
  'lets the later of two pairs win': Expect<Equal<typeof revised, { letter: 95; parcel: 349 }>>
  'makes every key of an array optional, with all its values': Expect<
    Equal<typeof extras, { signed?: number | 'free'; fragile?: boolean }>
  >
  'spreads a union of keys in an array': Expect<Equal<typeof abroad, { europe?: number; world?: number }>>
}

// @ts-expect-error refuses a key with no value
fromEntries([['letter']])

// @ts-expect-error refuses a member of three items
fromEntries([['letter', 85, 'pence']])

// @ts-expect-error refuses a boolean as a key
fromEntries([[true, 85]])
