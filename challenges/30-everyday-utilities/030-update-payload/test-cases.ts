import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

type Rider = { id: string; name: string; credit: number }
type Dock = { id: string; position: { lat: number; lon: number } }

export type Cases = {
  'requires the id and nothing else': Expect<
    Equal<Debug<UpdatePayload<Rider>>, { id: string; name?: string; credit?: number }>
  >
  'keeps the type of the id': Expect<
    Equal<Debug<UpdatePayload<{ id: number; charge: number }>>, { id: number; charge?: number }>
  >
  'leaves an optional key optional': Expect<
    Equal<Debug<UpdatePayload<{ id: string; fault?: string }>>, { id: string; fault?: string }>
  >
  'keeps readonly, on the id too': Expect<
    Equal<
      Debug<UpdatePayload<{ readonly id: string; readonly frame: string }>>,
      { readonly id: string; readonly frame?: string }
    >
  >
  'leaves the keys of a nested object required': Expect<
    Equal<Debug<UpdatePayload<Dock>>, { id: string; position?: { lat: number; lon: number } }>
  >
  'accepts a record with only an id': Expect<Equal<Debug<UpdatePayload<{ id: string }>>, { id: string }>>
  // @ts-expect-error
  'refuses a type with no id': UpdatePayload<{ name: string }>
}

// @ts-expect-error never lets an optional id be left out
const anonymous: UpdatePayload<{ id?: string; name: string }> = { name: 'Ada' }
