import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

export type Cases = {
  'counts a nested tuple as one member': Expect<Equal<TupleLength<[['G', 'G'], ['D', 'D'], undefined]>, 3>>
  'counts a single readonly member': Expect<Equal<TupleLength<readonly [440]>, 1>>
  'counts from 0 when all members are optional': Expect<Equal<TupleLength<[number?, number?]>, 0 | 1 | 2>>
  'gives number for a readonly array': Expect<Equal<TupleLength<readonly boolean[]>, number>>
  // @ts-expect-error
  'refuses a function': TupleLength<(pitch: number) => void>
}
