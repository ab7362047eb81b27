import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

export type Cases = {
  'locks each property and lets it be null': Expect<
    Equal<
      Debug<ReadonlyNullable<{ celsius: number; raining: boolean }>>,
      { readonly celsius: number | null; readonly raining: boolean | null }
    >
  >
  'keeps an optional key optional': Expect<
    Equal<Debug<ReadonlyNullable<{ gust?: number }>>, { readonly gust?: number | null }>
  >
  'leaves a property that is already both as it is': Expect<
    Equal<Debug<ReadonlyNullable<{ readonly sky: string | null }>>, { readonly sky: string | null }>
  >
  'does not reach inside a nested object': Expect<
    Equal<Debug<ReadonlyNullable<{ wind: { knots: number } }>>, { readonly wind: { knots: number } | null }>
  >
  'does not reach inside an array': Expect<
    Equal<Debug<ReadonlyNullable<{ hourly: number[] }>>, { readonly hourly: number[] | null }>
  >
  'keeps undefined beside null': Expect<
    Equal<Debug<ReadonlyNullable<{ snow: number | undefined }>>, { readonly snow: number | undefined | null }>
  >
  'reaches a number key': Expect<Equal<Debug<ReadonlyNullable<{ 850: number }>>, { readonly 850: number | null }>>
}
