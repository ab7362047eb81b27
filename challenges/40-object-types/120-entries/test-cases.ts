import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

declare const lens: unique symbol

interface Timer {
  seconds: number
  beep: boolean
}

// Either reading of an optional key will do, so its `undefined` is taken out of the pair.
type Defined<Pair> = Pair extends [infer Key, infer Value] ? [Key, Exclude<Value, undefined>] : Pair

export type Cases = {
  'pairs a key with its value': Expect<Equal<Entry<{ iso: number }>, ['iso', number]>>
  'keeps each key with its own value': Expect<
    Equal<Entry<{ iso: number; artist: string }>, ['iso', number] | ['artist', string]>
  >
  'keeps a union in one pair': Expect<
    Equal<Entry<{ format: 'raw' | 'jpeg'; flash: boolean }>, ['format', 'raw' | 'jpeg'] | ['flash', boolean]>
  >
  'gives a mutable pair for a readonly key': Expect<Equal<Entry<{ readonly model: string }>, ['model', string]>>
  'includes number and symbol keys': Expect<
    Equal<Entry<{ 1: 'portrait'; [lens]: string }>, [1, 'portrait'] | [typeof lens, string]>
  >
  'gives never for an empty object': Expect<Equal<Entry<{}>, never>>
  'accepts an interface': Expect<Equal<Entry<Timer>, ['seconds', number] | ['beep', boolean]>>
  'gives a pair and nothing else for an optional key': Expect<
    Equal<Defined<Entry<{ timer?: number | null; zoom: number }>>, ['timer', number | null] | ['zoom', number]>
  >
  'keeps the undefined that a required key allows': Expect<
    Equal<Entry<{ album: string | undefined }>, ['album', string | undefined]>
  >
}
