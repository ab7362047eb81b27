import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

type Posted = { kind: 'posted'; grams: number }
type Delayed = { kind: 'delayed'; reason: string }
type Delivered = { kind: 'delivered'; readonly at: Date; signedBy?: string }
type Tracking = Posted | Delayed | Delivered

type Snowbound = { kind: 'delayed'; days: number }

export type Cases = {
  'picks the member with that kind': Expect<Equal<Debug<Variant<Tracking, 'posted'>>, Posted>>
  'keeps the modifiers of the member': Expect<Equal<Debug<Variant<Tracking, 'delivered'>>, Delivered>>
  'gives a union for several kinds': Expect<Equal<Debug<Variant<Tracking, 'posted' | 'delayed'>>, Posted | Delayed>>
  'gives every member that shares the kind': Expect<
    Equal<Debug<Variant<Tracking | Snowbound, 'delayed'>>, Delayed | Snowbound>
  >
  'accepts a union of one': Expect<Equal<Debug<Variant<Delayed, 'delayed'>>, Delayed>>
  'matches the whole name of a kind': Expect<Equal<Debug<Variant<Posted | { kind: 'postedAbroad' }, 'posted'>>, Posted>>
  'keeps a readonly kind': Expect<
    Equal<Debug<Variant<Posted | { readonly kind: 'held' }, 'held'>>, { readonly kind: 'held' }>
  >
}

// @ts-expect-error refuses a kind that no member has, or gives never for it
const lost: Variant<Tracking, 'lost'> = JSON.parse('{}')
