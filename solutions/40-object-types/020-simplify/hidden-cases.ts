import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

interface Van {
  readonly plate: string
  refuel(litres: number): void
}
type Shift = { from: Date } & { to: Date }

export type Cases = {
  'joins three parts': Expect<
    Equal<
      Simplify<{ bay: number } & { 7?: boolean } & { readonly driver?: string }>,
      { bay: number; 7?: boolean; readonly driver?: string }
    >
  >
  'flattens an interface with a method': Expect<
    Equal<Simplify<Van & { shift: Shift }>, { readonly plate: string; refuel(litres: number): void; shift: Shift }>
  >
  'narrows a shared key to a literal': Expect<
    Equal<Simplify<{ stops: number; town: string } & { stops: 12 }>, { stops: 12; town: string }>
  >
  'flattens a union with one plain member': Expect<
    Equal<Simplify<Shift | { off: true }>, { from: Date; to: Date } | { off: true }>
  >
  'keeps a key of type never': Expect<
    Equal<Simplify<{ toll: never } & { miles: number }>, { toll: never; miles: number }>
  >
}
