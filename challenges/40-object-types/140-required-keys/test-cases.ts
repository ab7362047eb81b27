import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

declare const vault: unique symbol

interface Packet {
  grams: number
  sealed?: Date
}

export type Cases = {
  'finds the required keys': Expect<
    Equal<RequiredKeys<{ species: string; seeds: number; altitude?: number }>, 'species' | 'seeds'>
  >
  'includes a key that allows undefined': Expect<Equal<RequiredKeys<{ collector: string | undefined }>, 'collector'>>
  'includes keys of type unknown, any and never': Expect<
    Equal<RequiredKeys<{ notes: unknown; scan: any; retired: never }>, 'notes' | 'scan' | 'retired'>
  >
  'leaves out an optional key whatever its type': Expect<
    Equal<RequiredKeys<{ genus: string; notes?: unknown; scan?: any; retired?: never }>, 'genus'>
  >
  'takes no notice of readonly': Expect<
    Equal<RequiredKeys<{ readonly batch: number; readonly donor?: string }>, 'batch'>
  >
  'finds number and symbol keys': Expect<
    Equal<RequiredKeys<{ 1: string; 2?: string; [vault]: string }>, 1 | typeof vault>
  >
  'gives never when every key is optional': Expect<Equal<RequiredKeys<{ altitude?: number }>, never>>
  'accepts an interface': Expect<Equal<RequiredKeys<Packet>, 'grams'>>
}
