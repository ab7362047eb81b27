import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

declare const paddle: unique symbol

interface Bid {
  readonly amount: number
  readonly limit?: number
  phone: string | undefined
}

export type Cases = {
  'keeps both modifiers on a key of an interface': Expect<
    Equal<MyOmit<Bid, 'amount' | 'phone'>, { readonly limit?: number }>
  >
  'removes an optional key': Expect<Equal<MyOmit<Bid, 'limit'>, { readonly amount: number; phone: string | undefined }>>
  'takes known keys beside unknown ones': Expect<
    Equal<MyOmit<Bid, 'limit' | 'phone' | 'email' | typeof paddle>, { readonly amount: number }>
  >
  'keeps the symbol and number keys that are not named': Expect<
    Equal<MyOmit<{ [paddle]?: number; 0: Bid; 1: Bid }, 0>, { [paddle]?: number; 1: Bid }>
  >
  'leaves a nested key of the same name': Expect<Equal<MyOmit<{ amount: number; top: Bid }, 'amount'>, { top: Bid }>>
  'keeps null in an optional key': Expect<Equal<MyOmit<{ top?: Bid | null; 0: Bid }, 0>, { top?: Bid | null }>>
}
