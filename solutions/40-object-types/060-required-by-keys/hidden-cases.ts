import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

type Artwork = { url?: string }
interface Show {
  readonly host: string | undefined
  artwork?: Artwork
  readonly rating?: number | null
}

export type Cases = {
  'does not reach inside a named key': Expect<
    Equal<
      Debug<RequiredByKeys<Show, 'artwork'>>,
      { readonly host: string | undefined; artwork: Artwork; readonly rating?: number | null }
    >
  >
  'takes optional and required keys together': Expect<
    Equal<
      Debug<RequiredByKeys<Show, 'host' | 'rating'>>,
      { readonly host: string | undefined; artwork?: Artwork; readonly rating: number | null }
    >
  >
  'removes an undefined that was written beside the question mark': Expect<
    Equal<Debug<RequiredByKeys<{ 0?: boolean | undefined; live?: boolean }, 0>>, { 0: boolean; live?: boolean }>
  >
  // @ts-expect-error
  'refuses an unknown key beside a known one': RequiredByKeys<Show, 'rating' | 'url'>
}
