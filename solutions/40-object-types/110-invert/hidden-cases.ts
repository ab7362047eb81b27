import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Channels {
  1: 'piano'
  2: 'bass'
  3: 'piano'
}

const tempos = { largo: 50, presto: 180 } as const

declare const held: unique symbol

export type Cases = {
  'gathers the number keys of an interface': Expect<Equal<Invert<Channels>, { piano: 1 | 3; bass: 2 }>>
  'inverts an as const object': Expect<
    Equal<Readonly<Invert<typeof tempos>>, { readonly 50: 'largo'; readonly 180: 'presto' }>
  >
  'handles unions that overlap': Expect<
    Equal<Invert<{ left: 'C' | 'E'; right: 'E' | 'G' }>, { C: 'left'; E: 'left' | 'right'; G: 'right' }>
  >
  'swaps names that are both keys and values': Expect<
    Equal<Invert<{ verse: 'chorus'; chorus: 'bridge' }>, { chorus: 'verse'; bridge: 'chorus' }>
  >
  // @ts-expect-error
  'refuses an array as a value': Invert<{ chord: [60, 64, 67] }>
  // @ts-expect-error
  'refuses a bad value under a symbol key': Invert<{ legato: 68; [held]: false }>
  // @ts-expect-error
  'refuses undefined as a value': Invert<{ tacet: undefined; forte: 96 }>
}
