import type { Equal, Expect } from '@type-challenges/utils'
import type { Chars } from './template'

export type Cases = {
  'splits a word in order': Expect<Equal<Chars<'jinx'>, ['j', 'i', 'n', 'x']>>
  'gives an empty tuple for the empty string': Expect<Equal<Chars<''>, []>>
  'gives one member for one character': Expect<Equal<Chars<'Q'>, ['Q']>>
  'keeps every repeat of a letter': Expect<Equal<Chars<'fizz'>, ['f', 'i', 'z', 'z']>>
  'keeps spaces, and digits as strings': Expect<Equal<Chars<' x 3'>, [' ', 'x', ' ', '3']>>
  'keeps an emoji in one piece': ExpectOn7<Equal<Chars<'go🎲'>, ['g', 'o', '🎲']>>
  'reaches 40 characters': Expect<Equal<Chars<'Use all seven tiles to score fifty extra'>['length'], 40>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
