import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

interface Player {
  readonly id: number
  rating?: number
  resign: () => void
}

export type Cases = {
  'works on an interface with mixed modifiers': Expect<
    Equal<MyReadonly<Player>, { readonly id: number; readonly rating?: number; readonly resign: () => void }>
  >
  'leaves the rows of a board writable': Expect<Equal<MyReadonly<number[][]>, readonly number[][]>>
  'keeps an optional tuple member': Expect<Equal<MyReadonly<[Player, Player?]>, readonly [Player, Player?]>>
  'leaves a readonly array as it is': Expect<Equal<MyReadonly<readonly boolean[]>, readonly boolean[]>>
  'keeps undefined under a number key': Expect<
    Equal<MyReadonly<{ 64: Player | undefined }>, { readonly 64: Player | undefined }>
  >
}
