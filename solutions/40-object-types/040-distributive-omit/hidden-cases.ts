import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Move {
  at: Date
  readonly by: [number, number]
}
interface Rotate {
  at: Date
  degrees: number
  readonly snap?: boolean
}
type Erase = { at?: Date; layer: string }

export type Cases = {
  'omits from three members': Expect<
    Equal<
      DistributiveOmit<Move | Rotate | Erase, 'at'>,
      { readonly by: [number, number] } | { degrees: number; readonly snap?: boolean } | { layer: string }
    >
  >
  'removes a different key from each member': Expect<
    Equal<DistributiveOmit<Move | Erase, 'by' | 'layer'>, { at: Date } | { at?: Date }>
  >
  'removes several keys from one interface': Expect<Equal<DistributiveOmit<Rotate, 'at' | 'snap'>, { degrees: number }>>
  'keeps a number key that is not named': Expect<
    Equal<DistributiveOmit<{ 1: Move; 2: Rotate } | { 1: Move; 3?: Erase }, 1>, { 2: Rotate } | { 3?: Erase }>
  >
}
