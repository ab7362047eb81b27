import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

export type Cases = {
  'unwraps a readonly tuple': Expect<Equal<Unwrap<readonly ['noir', 'western']>, 'noir' | 'western'>>
  'leaves an array inside an object alone': Expect<Equal<Unwrap<{ cast: string[] }>, { cast: string[] }>>
  'leaves a set unchanged': Expect<Equal<Unwrap<Set<number>>, Set<number>>>
  'unwraps two arrays in one union': Expect<Equal<Unwrap<Date[] | readonly boolean[] | 404>, Date | boolean | 404>>
  'keeps tuples inside an array whole': Expect<Equal<Unwrap<[string, number][]>, [string, number]>>
  'leaves an object with numbered keys and a length unchanged': Expect<
    Equal<Unwrap<{ 0: 'reel'; length: 1 }>, { 0: 'reel'; length: 1 }>
  >
  'keeps undefined in a tuple': Expect<Equal<Unwrap<['silent', undefined]>, 'silent' | undefined>>
}
