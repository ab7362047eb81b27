import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Hire {
  readonly id: number
  bikeId: number
  endedAt: Date | null
}

type Tariff = { id: 'day' | 'year'; readonly pence?: number }
type Van = { id: number; driver: { id: string; name: string }; stops: string[] }

export type Cases = {
  'makes the id of another record optional': Expect<
    Equal<Debug<UpdatePayload<Hire>>, { readonly id: number; bikeId?: number; endedAt?: Date | null }>
  >
  'keeps an id that is a union of literals': Expect<
    Equal<Debug<UpdatePayload<Tariff>>, { id: 'day' | 'year'; readonly pence?: number }>
  >
  'leaves nested records and lists whole': Expect<
    Equal<Debug<UpdatePayload<Van>>, { id: number; driver?: { id: string; name: string }; stops?: string[] }>
  >
  // @ts-expect-error
  'refuses a type whose only id is nested': UpdatePayload<{ van: Van }>
}

// @ts-expect-error asks for the id even of a record that may lack one
const unlit: UpdatePayload<{ id?: number; lit: boolean }> = { lit: false }
