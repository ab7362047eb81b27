import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

declare const seed: unique symbol

interface Potion {
  doses: number
  drink(): void
}

export type Cases = {
  'removes the properties of the given type': Expect<
    Equal<OmitByType<{ name: string; attack: (foe: string) => number; rest(): void }, Function>, { name: string }>
  >
  'removes a narrower type': Expect<
    Equal<OmitByType<{ role: 'mage' | 'thief'; level: number }, string>, { level: number }>
  >
  'keeps a property that only partly fits, whole': Expect<
    Equal<OmitByType<{ weapon: string | null; name: string }, string>, { weapon: string | null }>
  >
  'keeps an optional property unless undefined is named': Expect<
    Equal<OmitByType<{ gold?: number; level: number }, number>, { gold?: number }>
  >
  'removes an optional property when undefined is named': Expect<
    Equal<OmitByType<{ gold?: number; name: string }, number | undefined>, { name: string }>
  >
  'keeps the modifiers of what stays': Expect<
    Equal<
      OmitByType<{ readonly name: string; title?: string; level: number }, number>,
      { readonly name: string; title?: string }
    >
  >
  'keeps number and symbol keys': Expect<
    Equal<OmitByType<{ 1: string; [seed]: bigint; alive: boolean }, boolean>, { 1: string; [seed]: bigint }>
  >
  'gives an empty object when a union covers everything': Expect<
    Equal<OmitByType<{ name: string; level: number; slot: string | number }, string | number>, {}>
  >
  'accepts an interface': Expect<Equal<OmitByType<Potion, Function>, { doses: number }>>
  'removes a property of type never': Expect<
    Equal<OmitByType<{ curse: never; level: number }, string>, { level: number }>
  >
}
