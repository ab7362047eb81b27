import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

declare const received: string
declare const trump: 'J♣' | 'J♠'

const suit = lastChar('10♦')
const rankOnly = lastChar('K')
const joker = lastChar('Red 🃏')
const nothing = lastChar('')
const blackSuit = lastChar(trump)
const unknownSuit = lastChar(received)
const lastOfHand = lastChar('2♣ 3♣ 4♣ 5♣ 6♣ 7♣ 8♣ 9♣ 10♣ J♣ Q♣ K♣ A♠')

export type Cases = {
  'gives the last character of a literal': Expect<Equal<typeof suit, '♦'>>
  'gives the only character': Expect<Equal<typeof rankOnly, 'K'>>
  'keeps an emoji in one piece': ExpectOn7<Equal<typeof joker, '🃏'>>
  'gives the empty string for the empty string': Expect<Equal<typeof nothing, ''>>
  'gives the end of each member of a union': Expect<Equal<typeof blackSuit, '♣' | '♠'>>
  'gives string for a plain string': Expect<Equal<typeof unknownSuit, string>>
  'walks to the end of a whole hand': Expect<Equal<typeof lastOfHand, '♠'>>
}

// @ts-expect-error refuses a number
lastChar(10)

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
