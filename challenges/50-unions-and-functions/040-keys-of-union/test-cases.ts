import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

type Painting = { title: string; artist: string }
type Coin = { title: string; metal: string }

interface Fossil {
  period: string
}

declare const accession: unique symbol

export type Cases = {
  'gathers the keys of both members': Expect<Equal<KeysOfUnion<Painting | Coin>, 'title' | 'artist' | 'metal'>>
  'gives the keys of a single object': Expect<Equal<KeysOfUnion<Coin>, 'title' | 'metal'>>
  'includes the keys of an interface': Expect<Equal<KeysOfUnion<Coin | Fossil>, 'title' | 'metal' | 'period'>>
  'includes optional keys': Expect<Equal<KeysOfUnion<{ lender?: string } | { room: number }>, 'lender' | 'room'>>
  'includes number and symbol keys': Expect<
    Equal<KeysOfUnion<{ 1: Coin } | { [accession]: string }>, 1 | typeof accession>
  >
  'leaves out nested keys': Expect<Equal<KeysOfUnion<{ hung: Painting } | { cased: Coin }>, 'hung' | 'cased'>>
  'gives never for never': Expect<Equal<KeysOfUnion<never>, never>>
  'gathers the keys of a discriminated union': Expect<
    Equal<KeysOfUnion<{ on: 'wall'; hook: number } | { on: 'loan'; until: Date }>, 'on' | 'hook' | 'until'>
  >
  'includes a key of type never': Expect<Equal<KeysOfUnion<Coin | { price: never }>, 'title' | 'metal' | 'price'>>
}
