import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Ticket {
  readonly ref: string
  cabin?: 'inside'
  price: number
}
interface Upgrade {
  cabin: string
  meal?: boolean
}

declare const hold: unique symbol
declare const log: unique symbol

export type Cases = {
  'merges two interfaces': Expect<
    Equal<Debug<Merge<Ticket, Upgrade>>, { readonly ref: string; price: number; cabin: string; meal?: boolean }>
  >
  'depends on the order of its arguments': Expect<
    Equal<Debug<Merge<Upgrade, Ticket>>, { meal?: boolean; readonly ref: string; cabin?: 'inside'; price: number }>
  >
  'gives B when A is empty': Expect<Equal<Debug<Merge<{}, { readonly 0?: Ticket }>>, { readonly 0?: Ticket }>>
  'lets B widen a type': Expect<
    Equal<
      Debug<Merge<{ knots: number; stops: string[] }, { knots: number | null; stops: number[] }>>,
      { knots: number | null; stops: number[] }
    >
  >
  'replaces one symbol key and keeps another': Expect<
    Equal<Debug<Merge<{ [hold]: number; [log]?: string }, { [hold]: 40 }>>, { [log]?: string; [hold]: 40 }>
  >
  'replaces a symbol key with another type': Expect<
    Equal<Debug<Merge<{ [log]: string }, { [log]: Date }>>, { [log]: Date }>
  >
}
