import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

export type Cases = {
  'makes every property readonly': Expect<
    Equal<MyReadonly<{ white: string; rounds: number }>, { readonly white: string; readonly rounds: number }>
  >
  'keeps an optional property optional': Expect<Equal<MyReadonly<{ opening?: string }>, { readonly opening?: string }>>
  'leaves a nested object writable': Expect<
    Equal<MyReadonly<{ clock: { left: number } }>, { readonly clock: { left: number } }>
  >
  'leaves a nested array writable': Expect<Equal<MyReadonly<{ moves: string[] }>, { readonly moves: string[] }>>
  'turns an array into a readonly array': Expect<Equal<MyReadonly<string[]>, readonly string[]>>
  'turns a tuple into a readonly tuple': Expect<Equal<MyReadonly<['e', 4]>, readonly ['e', 4]>>
  'keeps a number key, and null': Expect<Equal<MyReadonly<{ 1: string | null }>, { readonly 1: string | null }>>
}
