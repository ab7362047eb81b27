import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

declare const manifest: unique symbol

interface Vessel {
  name: string
  cars: null
}
interface Refit {
  cars: number
}

export type Cases = {
  'keeps the keys of both types': Expect<
    Equal<Debug<Merge<{ port: string }, { berth: number }>>, { port: string; berth: number }>
  >
  'takes the type of a shared key from B': Expect<
    Equal<Debug<Merge<{ port: string; departs: string }, { departs: Date }>>, { port: string; departs: Date }>
  >
  'keeps the modifiers of keys that are not shared': Expect<
    Equal<
      Debug<Merge<{ readonly ship: string; cars?: number }, { readonly pier?: string }>>,
      { readonly ship: string; cars?: number; readonly pier?: string }
    >
  >
  'takes the modifiers of a shared key from B': Expect<
    Equal<
      Debug<Merge<{ fare: string; readonly deck?: string }, { readonly fare?: number; deck: number }>>,
      { readonly fare?: number; deck: number }
    >
  >
  'replaces a nested object whole': Expect<
    Equal<Debug<Merge<{ crew: { master: string } }, { crew: { count: number } }>>, { crew: { count: number } }>
  >
  'merges number and symbol keys': Expect<
    Equal<
      Debug<Merge<{ 1: string; 2: string; [manifest]: string }, { 2: Date }>>,
      { 1: string; 2: Date; [manifest]: string }
    >
  >
  'changes nothing when B is empty': Expect<Equal<Debug<Merge<{ port: string }, {}>>, { port: string }>>
  'accepts an interface': Expect<Equal<Debug<Merge<Vessel, Refit>>, { name: string; cars: number }>>
  'keeps an optional key of A when B fits A': Expect<
    Equal<Debug<Merge<{ port: string; cars?: number }, { port: 'Oban' }>>, { cars?: number; port: 'Oban' }>
  >
  'takes a wider type from B': Expect<Equal<Debug<Merge<{ port: 'Oban' }, { port: string }>>, { port: string }>>
}
