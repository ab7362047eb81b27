import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

declare const sensor: unique symbol

export type Cases = {
  'makes every property optional': Expect<
    Equal<MyPartial<{ target: number; mode: 'heat' | 'off' }>, { target?: number; mode?: 'heat' | 'off' }>
  >
  'leaves an optional property optional': Expect<Equal<MyPartial<{ room?: string }>, { room?: string }>>
  'keeps readonly': Expect<Equal<MyPartial<{ readonly serial: string }>, { readonly serial?: string }>>
  'leaves a nested object complete': Expect<
    Equal<MyPartial<{ night: { from: number; to: number } }>, { night?: { from: number; to: number } }>
  >
  'reaches number and symbol keys': Expect<
    Equal<MyPartial<{ 7: number; [sensor]: string }>, { 7?: number; [sensor]?: string }>
  >
  'keeps null': Expect<Equal<MyPartial<{ away: Date | null }>, { away?: Date | null }>>
  'makes the members of a tuple optional': Expect<Equal<MyPartial<[number, string]>, [number?, string?]>>
}
