import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

type Episode = { title: string; audio?: string; notes?: string }

declare const feed: unique symbol

interface Trailer {
  clip?: string
  blurb?: string
}

export type Cases = {
  'makes only the named key required': Expect<
    Equal<Debug<RequiredByKeys<Episode, 'audio'>>, { title: string; audio: string; notes?: string }>
  >
  'makes several keys required': Expect<
    Equal<Debug<RequiredByKeys<Episode, 'audio' | 'notes'>>, { title: string; audio: string; notes: string }>
  >
  'keeps null': Expect<Equal<Debug<RequiredByKeys<{ sponsor?: string | null }, 'sponsor'>>, { sponsor: string | null }>>
  'keeps undefined on a key that was already required': Expect<
    Equal<Debug<RequiredByKeys<{ guest: string | undefined }, 'guest'>>, { guest: string | undefined }>
  >
  'keeps readonly on named and other keys': Expect<
    Equal<
      Debug<RequiredByKeys<{ readonly guid?: string; readonly season?: number }, 'guid'>>,
      { readonly guid: string; readonly season?: number }
    >
  >
  'takes number and symbol keys': Expect<
    Equal<
      Debug<RequiredByKeys<{ 1?: string; 2?: string; [feed]?: string }, 1 | typeof feed>>,
      { 1: string; 2?: string; [feed]: string }
    >
  >
  'changes nothing for no keys': Expect<Equal<Debug<RequiredByKeys<Episode, never>>, Episode>>
  'accepts an interface': Expect<Equal<Debug<RequiredByKeys<Trailer, 'clip'>>, { clip: string; blurb?: string }>>
  // @ts-expect-error
  'refuses a key that the type lacks': RequiredByKeys<Episode, 'video'>
}
