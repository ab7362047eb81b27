import type { Equal, Expect } from '@type-challenges/utils'
import type { Push } from './template'

export type Cases = {
  'adds to a longer tuple': Expect<Equal<Push<[1, 2, 3, 4, 5], 3>, [1, 2, 3, 4, 5, 3]>>
  'adds a union to the empty readonly tuple': Expect<Equal<Push<readonly [], 'asc' | 'desc'>, ['asc' | 'desc']>>
  'adds an array as one member': Expect<Equal<Push<['in'], number[]>, ['in', number[]]>>
  'adds the empty tuple as one member': Expect<Equal<Push<[bigint], []>, [bigint, []]>>
  'adds undefined as a required member': Expect<Equal<Push<[boolean], undefined>, [boolean, undefined]>>
  'adds never to the empty tuple': Expect<Equal<Push<[], never>, [never]>>
}
