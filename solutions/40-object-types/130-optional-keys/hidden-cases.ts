import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

interface Snapshot {
  readonly id: string
  parent: Snapshot | undefined
  expires?: Date | null
  verify?(): boolean
}

export type Cases = {
  'finds the optional members of an interface': Expect<Equal<OptionalKeys<Snapshot>, 'expires' | 'verify'>>
  'finds every key of a Partial': Expect<Equal<OptionalKeys<Partial<Snapshot>>, keyof Snapshot>>
  'tells two keys of type undefined apart': Expect<Equal<OptionalKeys<{ 0: undefined; 7?: undefined }>, 7>>
  'does not look inside a property': Expect<
    Equal<OptionalKeys<{ limits: { files?: number }; disk?: { path: string } }>, 'disk'>
  >
  'gives never for an empty object': Expect<Equal<OptionalKeys<{}>, never>>
}
