import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

export type Cases = {
  'makes optional properties required': Expect<
    Equal<MyRequired<{ copies?: number; duplex?: boolean }>, { copies: number; duplex: boolean }>
  >
  'drops undefined from an optional property': Expect<
    Equal<MyRequired<{ scale?: number | undefined }>, { scale: number }>
  >
  'keeps null': Expect<Equal<MyRequired<{ tray?: string | null }>, { tray: string | null }>>
  'keeps undefined on a key that was not optional': Expect<
    Equal<MyRequired<{ owner: string | undefined }>, { owner: string | undefined }>
  >
  'keeps readonly': Expect<Equal<MyRequired<{ readonly paper?: 'A4' | 'A3' }>, { readonly paper: 'A4' | 'A3' }>>
  'leaves a nested object alone': Expect<Equal<MyRequired<{ margin?: { top?: number } }>, { margin: { top?: number } }>>
  'reaches number keys': Expect<Equal<MyRequired<{ 1?: string; 2?: string }>, { 1: string; 2: string }>>
  'makes the members of a tuple required': Expect<Equal<MyRequired<[number, number?]>, [number, number]>>
}
