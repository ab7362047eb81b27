import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

declare const seller: unique symbol

export type Cases = {
  'removes one key': Expect<Equal<MyOmit<{ title: string; reserve: number }, 'reserve'>, { title: string }>>
  'removes several keys': Expect<
    Equal<MyOmit<{ title: string; reserve: number; fee: number }, 'reserve' | 'fee'>, { title: string }>
  >
  'keeps an optional key optional': Expect<Equal<MyOmit<{ maker?: string; fee: number }, 'fee'>, { maker?: string }>>
  'keeps a readonly key readonly': Expect<
    Equal<MyOmit<{ readonly id: number; fee: number }, 'fee'>, { readonly id: number }>
  >
  'removes number and symbol keys': Expect<
    Equal<MyOmit<{ 1: string; 2: string; [seller]: string }, 1 | typeof seller>, { 2: string }>
  >
  'accepts keys that the type lacks': Expect<Equal<MyOmit<{ title: string }, 'colour' | 3>, { title: string }>>
  'leaves everything for no keys': Expect<Equal<MyOmit<{ sold: boolean }, never>, { sold: boolean }>>
  'gives an empty object when every key goes': Expect<Equal<MyOmit<{ reserve: number }, 'reserve'>, {}>>
  'keeps null': Expect<Equal<MyOmit<{ buyer: string | null; fee: number }, 'fee'>, { buyer: string | null }>>
}
