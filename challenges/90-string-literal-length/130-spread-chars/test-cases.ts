import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buyWater: CharArgs<'A40'>

export type Cases = {
  'has one parameter for each character': Expect<Equal<Parameters<CharArgs<'C7'>>, ['C', '7']>>
  'has a parameter for each repeat': Expect<Equal<Parameters<CharArgs<'D11'>>, ['D', '1', '1']>>
  'has one parameter for an emoji': ExpectOn7<Equal<Parameters<CharArgs<'🍫#'>>, ['🍫', '#']>>
  'has no parameters for the empty string': Expect<Equal<Parameters<CharArgs<''>>, []>>
}

// case: accepts the keys in order
buyWater('A', '4', '0')

// @ts-expect-error refuses the keys in another order
buyWater('A', '0', '4')

// @ts-expect-error refuses a missing key
buyWater('A', '4')

// @ts-expect-error refuses an extra key
buyWater('A', '4', '0', '0')

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
