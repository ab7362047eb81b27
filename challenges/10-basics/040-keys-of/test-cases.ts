import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

declare const crest: unique symbol

export type Cases = {
  'gives the keys as a union': Expect<Equal<KeysOf<{ team: string; points: number }>, 'team' | 'points'>>
  'includes optional and readonly keys': Expect<Equal<KeysOf<{ readonly id: number; form?: string }>, 'id' | 'form'>>
  'keeps a number key as a number': Expect<Equal<KeysOf<{ 1: string; 2: string; season: string }>, 1 | 2 | 'season'>>
  'ignores the keys of a nested object': Expect<Equal<KeysOf<{ goals: { scored: number } }>, 'goals'>>
  'gives never when there are no keys': Expect<Equal<KeysOf<{}>, never>>
  'includes a symbol key': Expect<Equal<KeysOf<{ team: string; [crest]: string }>, 'team' | typeof crest>>
}
