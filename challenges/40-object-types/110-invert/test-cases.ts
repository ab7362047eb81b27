import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Pedals {
  sustain: 64
  soft: 67
}

declare const mute: unique symbol

export type Cases = {
  'swaps keys and values': Expect<Equal<Invert<{ kick: 'BD'; snare: 'SD' }>, { BD: 'kick'; SD: 'snare' }>>
  'keeps numbers as numbers': Expect<Equal<Invert<{ clap: 39; 1: 'intro' }>, { 39: 'clap'; intro: 1 }>>
  'swaps symbols too': Expect<Equal<Invert<{ rest: typeof mute; [mute]: 0 }>, { [mute]: 'rest'; 0: typeof mute }>>
  'gathers the keys that share a value': Expect<
    Equal<Invert<{ crash: 'metal'; ride: 'metal'; tom: 'skin' }>, { metal: 'crash' | 'ride'; skin: 'tom' }>
  >
  'makes a key of each member of a union': Expect<Equal<Invert<{ hat: 42 | 46 }>, { 42: 'hat'; 46: 'hat' }>>
  'accepts an interface': Expect<Equal<Invert<Pedals>, { 64: 'sustain'; 67: 'soft' }>>
  'accepts a readonly table': Expect<Equal<Readonly<Invert<{ readonly cowbell: 56 }>>, { readonly 56: 'cowbell' }>>
  'gives an empty object for an empty one': Expect<Equal<Invert<{}>, {}>>
  // @ts-expect-error
  'refuses a value that cannot be a key': Invert<{ kick: 36; looped: true }>
  // @ts-expect-error
  'refuses a bad value under a number key': Invert<{ kick: 36; 2: null }>
  // @ts-expect-error
  'refuses a value that may be undefined': Invert<{ rim: 37 | undefined }>
}
