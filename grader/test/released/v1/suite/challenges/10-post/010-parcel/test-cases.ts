import type { Equal, Expect } from '@type-challenges/utils'
import type { Parcel } from './template'

export type Cases = {
  'holds its contents': Expect<Equal<Parcel<'tea'>['contents'], 'tea'>>
  'is sealed': Expect<Equal<Parcel<1>, { readonly contents: 1 }>>
}
