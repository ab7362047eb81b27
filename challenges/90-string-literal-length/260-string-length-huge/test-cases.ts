import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Hundred = TenTimes<'T1RUTwAKAI'>
type Thousand = TenTimes<Hundred>
type TenThousand = TenTimes<Thousand>

export type Cases = {
  'gives 0 for the empty string': Expect<Equal<StringLength<''>, 0>>
  'counts a short string': Expect<Equal<StringLength<'wOF2'>, 4>>
  'counts exactly ten': Expect<Equal<StringLength<'d09GMgABAA'>, 10>>
  'counts each emoji once': ExpectOn7<Equal<StringLength<`${TenTimes<TenTimes<'🔤'>>}🔡 end`>, 105>>
  'counts exactly 1,000': Expect<Equal<StringLength<Thousand>, 1000>>
  'counts a length with zeros in the middle': Expect<Equal<StringLength<`${Thousand}${Thousand}AA=`>, 2003>>
  'gets past the longest tuple': Expect<
    Equal<StringLength<`${TenThousand}${Thousand}${Hundred}${Hundred}AAEAAAALAIAAAwAw`>, 11216>
  >
  'reaches 100,000 characters': Expect<Equal<StringLength<TenTimes<TenThousand>>, 100000>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
