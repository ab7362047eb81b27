import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

type Saved = { id: string; createdAt: Date; updatedAt: Date }

type Packet = { id: string; createdAt: Date; updatedAt: Date; species: string }
type Sowing = Saved & { packetId: string; sownAt: Date }
type Donor = Saved & { readonly country: string; website?: string }
type Swap = Saved & { offered: Packet }

export type Cases = {
  'drops the id and both dates': Expect<Equal<Debug<CreatePayload<Packet>>, { species: string }>>
  'keeps other ids and dates': Expect<Equal<Debug<CreatePayload<Sowing>>, { packetId: string; sownAt: Date }>>
  'keeps optional and readonly keys as they are': Expect<
    Equal<Debug<CreatePayload<Donor>>, { readonly country: string; website?: string }>
  >
  'leaves a nested record whole': Expect<Equal<Debug<CreatePayload<Swap>>, { offered: Packet }>>
  'gives an empty object when the server fills in everything': Expect<Equal<Debug<CreatePayload<Saved>>, {}>>
  'keeps a key that is a number': Expect<Equal<Debug<CreatePayload<Saved & { 2024: number }>>, { 2024: number }>>
}
