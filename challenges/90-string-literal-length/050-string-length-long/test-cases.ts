import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Hundred = TenTimes<'Heavy fog.'>
type ThreeHundred = `${Hundred}${Hundred}${Hundred}`

export type Cases = {
  'gives 0 for the empty string': Expect<Equal<StringLength<''>, 0>>
  'counts a short word': Expect<Equal<StringLength<'Sleet'>, 5>>
  'counts an emoji and a line break once each': ExpectOn7<Equal<StringLength<'🌧\nRain'>, 6>>
  'gets past 49 characters': Expect<Equal<StringLength<'Snow will settle on high ground before the morning.'>, 51>>
  'counts 100 characters': Expect<Equal<StringLength<Hundred>, 100>>
  'counts a length that is not round': Expect<Equal<StringLength<`${ThreeHundred} Go slow`>, 308>>
  'reaches 900 characters': Expect<Equal<StringLength<`${ThreeHundred}${ThreeHundred}${ThreeHundred}`>, 900>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
