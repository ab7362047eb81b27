import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Hire {
  readonly id: bigint
  bikeId: number
  endedAt: Date | null
}

type Tariff = { id: 'day' | 'year'; readonly pence?: number }
type Van = { id: number; driver: { id: string; name: string }; stops: string[] }

export type Cases = {
  'makes the id of another record optional': Expect<
    Equal<Debug<UpdatePayload<Hire>>, { readonly id: bigint; bikeId?: number; endedAt?: Date | null }>
  >
  'keeps an id that is a union of literals': Expect<
    Equal<Debug<UpdatePayload<Tariff>>, { id: 'day' | 'year'; readonly pence?: number }>
  >
  'leaves nested records and lists whole': Expect<
    Equal<Debug<UpdatePayload<Van>>, { id: number; driver?: { id: string; name: string }; stops?: string[] }>
  >
  'keeps an id of unknown type': Expect<
    Equal<Debug<UpdatePayload<{ id: unknown; lit: boolean }>>, { id: unknown; lit?: boolean }>
  >
  // @ts-expect-error
  'refuses a type whose only id is nested': UpdatePayload<{ van: Van }>
  // @ts-expect-error
  'refuses a type that only may have an id': UpdatePayload<{ id?: number; lit: boolean }>
}
