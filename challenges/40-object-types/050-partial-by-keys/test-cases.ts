import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

type Booking = { guest: string; nights: number; pitch: number }

declare const permit: unique symbol

interface Yurt {
  beds: number
  stove: boolean
}

export type Cases = {
  'makes only the named key optional': Expect<
    Equal<Debug<PartialByKeys<Booking, 'pitch'>>, { guest: string; nights: number; pitch?: number }>
  >
  'makes several keys optional': Expect<
    Equal<Debug<PartialByKeys<Booking, 'nights' | 'pitch'>>, { guest: string; nights?: number; pitch?: number }>
  >
  'keeps readonly on a named key': Expect<
    Equal<
      Debug<PartialByKeys<{ readonly ref: string; paid: boolean }, 'ref'>>,
      { readonly ref?: string; paid: boolean }
    >
  >
  'keeps the modifiers of the other keys': Expect<
    Equal<
      Debug<PartialByKeys<{ readonly ref: string; dogs?: number; cars: number }, 'cars'>>,
      { readonly ref: string; dogs?: number; cars?: number }
    >
  >
  'leaves an optional key optional': Expect<Equal<Debug<PartialByKeys<{ dogs?: number }, 'dogs'>>, { dogs?: number }>>
  'takes number and symbol keys': Expect<
    Equal<
      Debug<PartialByKeys<{ 1: string; 2: string; [permit]: Date }, 1 | typeof permit>>,
      { 1?: string; 2: string; [permit]?: Date }
    >
  >
  'changes nothing for no keys': Expect<Equal<Debug<PartialByKeys<Booking, never>>, Booking>>
  'accepts an interface': Expect<Equal<Debug<PartialByKeys<Yurt, 'stove'>>, { beds: number; stove?: boolean }>>
  // @ts-expect-error
  'refuses a key that the type lacks': PartialByKeys<Booking, 'tent'>
}
