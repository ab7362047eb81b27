import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

declare const isolation: unique symbol
declare const pulses: number[]
declare const notes: Generator<string | null>
declare const beds: Map<string, Date>

const byTens = groupBy(pulses, (pulse) => Math.floor(pulse / 10))
const apart = groupBy(pulses, (): typeof isolation => isolation)
const written = groupBy(notes, (note) => (note === null ? 0 : 'written'))
const all = groupBy(beds, () => 'occupied')

export type Cases = {
  'may have nothing under a plain number': Expect<Equal<(typeof byTens)[7], number[] | undefined>>
  'takes a symbol as a key': Expect<Equal<Debug<typeof apart>, { [isolation]?: number[] }>>
  'mixes kinds of key, and keeps a union of items whole': Expect<
    Equal<Debug<typeof written>, { 0?: (string | null)[]; written?: (string | null)[] }>
  >
  'makes even a single key optional': Expect<Equal<Debug<typeof all>, { occupied?: [string, Date][] }>>
}

// @ts-expect-error refuses a callback for other items
groupBy(pulses, (note: string) => note)

// @ts-expect-error refuses a callback that wants a second argument
groupBy(pulses, (pulse: number, index: number) => pulse + index)

// @ts-expect-error refuses an object as a key
groupBy(beds, ([, since]) => since)

// @ts-expect-error refuses items that cannot be iterated
groupBy(72, () => 'resting')

// @ts-expect-error refuses a key that may be null
groupBy(notes, (note) => note)
