import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

declare const vents: { readonly roof?: 'open' | 'shut'; side: null }
declare const beds: { north: { litres: number }; south: { litres: number } }
declare const seeds: { readonly [variety: string]: Date }

const states = mapValues(vents, (state, vent) => ({ state, vent }))
const worked = mapValues(vents, () => new Date())
const dry = mapValues(beds, (bed) => (bed.litres > 0 ? bed.litres : undefined))
const years = mapValues(seeds, (packed) => packed.getFullYear())

export type Cases = {
  'passes null and undefined to the callback': Expect<
    Equal<typeof states.side.state, 'open' | 'shut' | null | undefined>
  >
  'passes an optional key to the callback': Expect<Equal<typeof states.side.vent, 'roof' | 'side'>>
  'keeps both modifiers on one key': Expect<Equal<Debug<typeof worked>, { readonly roof?: Date; side: Date }>>
  'keeps a key required when the callback may return undefined': Expect<
    Equal<Debug<typeof dry>, { north: number | undefined; south: number | undefined }>
  >
  'keeps an index signature readonly': Expect<Equal<Debug<typeof years>, { readonly [variety: string]: number }>>
}

// @ts-expect-error refuses a callback that takes only one of the keys
mapValues(beds, (_bed, side: 'north') => side)

// @ts-expect-error refuses null in place of an object
mapValues(null, () => 0)

// @ts-expect-error refuses a number in place of an object
mapValues(18, () => 0)
