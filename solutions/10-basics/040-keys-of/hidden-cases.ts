import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Referee {
  readonly name: string
  book(player: string): void
}

declare const whistle: unique symbol

export type Cases = {
  'reads an interface with a method': Expect<Equal<KeysOf<Referee>, 'name' | 'book'>>
  'reads a type whose keys are all optional': Expect<
    Equal<KeysOf<{ extraTime?: boolean; penalties?: boolean }>, 'extraTime' | 'penalties'>
  >
  'reads shirt numbers': Expect<Equal<KeysOf<{ 9: { name: string }; 10?: { name: string } }>, 9 | 10>>
  'reads a key with a space in it': Expect<Equal<KeysOf<{ 'goal difference': number }>, 'goal difference'>>
  'reads a type whose only key is a symbol': Expect<Equal<KeysOf<{ [whistle]?: boolean }>, typeof whistle>>
}
