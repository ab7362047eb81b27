import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

type Lot = { title: string; reserve: number; bid: number }

declare const hammer: unique symbol

interface Paddle {
  holder: string
  raised: boolean
}

export type Cases = {
  'locks only the named key': Expect<
    Equal<Debug<ReadonlyByKeys<Lot, 'reserve'>>, { title: string; readonly reserve: number; bid: number }>
  >
  'locks several keys': Expect<
    Equal<
      Debug<ReadonlyByKeys<Lot, 'title' | 'reserve'>>,
      { readonly title: string; readonly reserve: number; bid: number }
    >
  >
  'keeps a named key optional': Expect<
    Equal<Debug<ReadonlyByKeys<{ maker?: string }, 'maker'>>, { readonly maker?: string }>
  >
  'keeps the modifiers of the other keys': Expect<
    Equal<
      Debug<ReadonlyByKeys<{ readonly id: number; buyer?: string; fee: number }, 'fee'>>,
      { readonly id: number; buyer?: string; readonly fee: number }
    >
  >
  'does not lock the array under a named key': Expect<
    Equal<Debug<ReadonlyByKeys<{ bids: number[] }, 'bids'>>, { readonly bids: number[] }>
  >
  'takes number and symbol keys': Expect<
    Equal<
      Debug<ReadonlyByKeys<{ 1: string; 2: string; [hammer]: Date }, 1 | typeof hammer>>,
      { readonly 1: string; 2: string; readonly [hammer]: Date }
    >
  >
  'changes nothing for no keys': Expect<Equal<Debug<ReadonlyByKeys<Lot, never>>, Lot>>
  'accepts an interface': Expect<
    Equal<Debug<ReadonlyByKeys<Paddle, 'holder'>>, { readonly holder: string; raised: boolean }>
  >
  // @ts-expect-error
  'refuses a key that the type lacks': ReadonlyByKeys<Lot, 'estimate'>
}
