import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

declare const scan: unique symbol
type Size = { width: number } & { height: number }

interface Insured {
  cover: number
}

export type Cases = {
  'joins two parts into one object': Expect<
    Equal<Simplify<{ postcode: string } & { grams: number }>, { postcode: string; grams: number }>
  >
  'leaves a flat object the same': Expect<Equal<Simplify<{ depot: string }>, { depot: string }>>
  'keeps readonly and optional keys': Expect<
    Equal<Simplify<{ readonly code: string } & { note?: string }>, { readonly code: string; note?: string }>
  >
  'keeps number and symbol keys': Expect<Equal<Simplify<{ 1: string } & { [scan]: Date }>, { 1: string; [scan]: Date }>>
  'gives a shared key the type that fits both parts': Expect<
    Equal<Simplify<{ by: 'van' | 'bike' } & { by: 'van' | 'air' }>, { by: 'van' }>
  >
  'leaves a nested intersection alone': Expect<
    Equal<Simplify<{ size: Size } & { fragile: boolean }>, { size: Size; fragile: boolean }>
  >
  'flattens each member of a union': Expect<
    Equal<
      Simplify<{ id: number } & ({ locker: string } | { door: string })>,
      { id: number; locker: string } | { id: number; door: string }
    >
  >
  'accepts an interface': Expect<Equal<Simplify<Insured & { grams: number }>, { cover: number; grams: number }>>
  'keeps a shared key that nothing fits': Expect<Equal<Simplify<{ ref: string } & { ref: number }>, { ref: never }>>
}
