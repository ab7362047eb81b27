import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

interface Bird {
  species: string
  wing: number
  moulting?: boolean
}

declare const birds: Bird[]
declare const archive: readonly Bird[]
declare const robin: Bird
declare const column: 'species' | 'wing'
declare const netted: (Bird | { species: 'pipistrelle'; forearm: number })[]
declare const counts: [site: string, day: Date][]
declare const heading: string

const wings = pluck(birds, 'wing')
const species = pluck(archive, 'species')
const moults = pluck(birds, 'moulting')
const either = pluck(birds, column)
const days = pluck(counts, 1)

export type Cases = {
  'gives the type under the key': Expect<Equal<typeof wings, number[]>>
  'gives a mutable array for a readonly list': Expect<Equal<typeof species, string[]>>
  'adds undefined for an optional key': Expect<Equal<typeof moults, (boolean | undefined)[]>>
  'mixes the types of a union of keys': Expect<Equal<typeof either, (string | number)[]>>
  'takes a number as a key': Expect<Equal<typeof days, Date[]>>
}

// @ts-expect-error refuses a misspelled key
pluck(birds, 'wnig')

// @ts-expect-error refuses a key that could be any string
pluck(birds, heading)

// @ts-expect-error refuses a key that only some of the records have
pluck(netted, 'wing')

// @ts-expect-error refuses a single record
pluck(robin, 'wing')
