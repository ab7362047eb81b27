import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Nine = 'Zm9udHM+/'
type Ninety = TenTimes<Nine>
type NineHundred = TenTimes<Ninety>
type NineThousand = TenTimes<NineHundred>

export type Cases = {
  'counts one short of ten': Expect<Equal<StringLength<Nine>, 9>>
  'counts a length that ends in zero': Expect<Equal<StringLength<`${NineHundred}${Ninety}`>, 990>>
  'counts one short of 10,000': Expect<Equal<StringLength<`${NineThousand}${NineHundred}${Ninety}${Nine}`>, 9999>>
  'counts thousands of emoji and line breaks': Expect<
    Equal<StringLength<`${TenTimes<TenTimes<TenTimes<'ß🔠\n'>>>}${Ninety}`>, 3090>
  >
  'counts a long string with a short tail': Expect<
    Equal<StringLength<`${TenTimes<TenTimes<TenTimes<TenTimes<'AB'>>>>}${Nine}`>, 20009>
  >
}
