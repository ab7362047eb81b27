import type { Equal, Expect } from '@type-challenges/utils'
import type { Parcel } from './template'

export type Cases = {
  'holds a union': Expect<Equal<Parcel<1 | 2>, { readonly contents: 1 | 2 }>>
}
