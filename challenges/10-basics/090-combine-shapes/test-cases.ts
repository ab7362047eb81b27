import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

export type Cases = {
  'adds both timestamps': Expect<
    Equal<Debug<WithTimestamps<{ text: string }>>, { text: string; createdAt: Date; updatedAt: Date }>
  >
  'keeps an optional property optional': Expect<
    Equal<Debug<WithTimestamps<{ colour?: string }>>, { colour?: string; createdAt: Date; updatedAt: Date }>
  >
  'keeps a readonly property readonly': Expect<
    Equal<Debug<WithTimestamps<{ readonly id: number }>>, { readonly id: number; createdAt: Date; updatedAt: Date }>
  >
  'leaves a nested object alone': Expect<
    Equal<
      Debug<WithTimestamps<{ folder: { name: string } }>>,
      { folder: { name: string }; createdAt: Date; updatedAt: Date }
    >
  >
  'gives only the timestamps for an empty object': Expect<
    Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>
  >
}
