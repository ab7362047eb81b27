import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExtract } from './template'

type Circle = { kind: 'circle'; radius: number }
type Square = { kind: 'square'; side: number }
type Line = { kind: 'line'; length: number }

export type Cases = {
  'keeps the named members': Expect<Equal<MyExtract<'pen' | 'brush' | 'eraser', 'pen' | 'brush'>, 'pen' | 'brush'>>
  'keeps literals by their wider type': Expect<Equal<MyExtract<'auto' | 1 | 2, number>, 1 | 2>>
  'finds a whole object by its kind': Expect<Equal<MyExtract<Circle | Square | Line, { kind: 'circle' }>, Circle>>
  'finds several kinds at once': Expect<
    Equal<MyExtract<Circle | Square | Line, { kind: 'square' | 'line' }>, Square | Line>
  >
  'drops a member that is wider than U': Expect<Equal<MyExtract<string | 0, 'red' | 0>, 0>>
  'ignores a member that T lacks': Expect<Equal<MyExtract<'pen' | 'brush', 'pen' | 'spray'>, 'pen'>>
  'gives never when nothing matches': Expect<Equal<MyExtract<'pen' | 'brush', number>, never>>
  'keeps null when it is named': Expect<Equal<MyExtract<'pen' | 3 | null, string | null>, 'pen' | null>>
  'keeps a member beside a wider one that goes': Expect<Equal<MyExtract<[1, 2] | number[], [1, 2]>, [1, 2]>>
}
