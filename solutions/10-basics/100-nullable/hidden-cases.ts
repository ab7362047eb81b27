import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Coin {
  metal: 'gold' | 'bronze'
  readonly found?: Date
}

declare const mintMark: unique symbol

export type Cases = {
  'works on an interface': Expect<
    Equal<Nullable<Coin>, { metal: 'gold' | 'bronze' | null; readonly found?: Date | null }>
  >
  'leaves the members of an array alone': Expect<Equal<Nullable<{ hoard: Coin[] }>, { hoard: Coin[] | null }>>
  'keeps undefined beside null': Expect<
    Equal<Nullable<{ room: number | undefined }>, { room: number | undefined | null }>
  >
  'reaches a number key': Expect<Equal<Nullable<{ 1851: boolean }>, { 1851: boolean | null }>>
  'reaches a symbol key': Expect<Equal<Nullable<{ [mintMark]: Coin }>, { [mintMark]: Coin | null }>>
}
