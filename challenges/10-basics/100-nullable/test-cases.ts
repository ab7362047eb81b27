import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

declare const accession: unique symbol

export type Cases = {
  'lets every property be null': Expect<
    Equal<Nullable<{ origin: string; year: number }>, { origin: string | null; year: number | null }>
  >
  'leaves a property that allows null as it is': Expect<
    Equal<Nullable<{ donor: string | null }>, { donor: string | null }>
  >
  'keeps an optional property optional': Expect<Equal<Nullable<{ glaze?: string }>, { glaze?: string | null }>>
  'keeps a readonly property readonly': Expect<Equal<Nullable<{ readonly id: number }>, { readonly id: number | null }>>
  'changes only the top level': Expect<
    Equal<Nullable<{ size: { height: number } }>, { size: { height: number } | null }>
  >
  'keeps undefined in a required property': Expect<
    Equal<Nullable<{ maker: string | undefined }>, { maker: string | undefined | null }>
  >
  'reaches number and symbol keys': Expect<
    Equal<Nullable<{ 1: string; [accession]: number }>, { 1: string | null; [accession]: number | null }>
  >
}
