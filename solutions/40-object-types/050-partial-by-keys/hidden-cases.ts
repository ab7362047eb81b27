import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Cabin {
  readonly name: string
  beds: { single: number }
  readonly stove?: boolean
}

export type Cases = {
  'does not reach inside a named key': Expect<
    Equal<
      Debug<PartialByKeys<Cabin, 'beds'>>,
      { readonly name: string; beds?: { single: number }; readonly stove?: boolean }
    >
  >
  'matches Partial when every key is named': Expect<Equal<Debug<PartialByKeys<Cabin, keyof Cabin>>, Partial<Cabin>>>
  'keeps a key that allows undefined required': Expect<
    Equal<
      Debug<PartialByKeys<{ gate: string | undefined; 0: string | null }, 0>>,
      { gate: string | undefined; 0?: string | null }
    >
  >
  // @ts-expect-error
  'refuses an unknown key beside a known one': PartialByKeys<Cabin, 'name' | 'sauna'>
}
