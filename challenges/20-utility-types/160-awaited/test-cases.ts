import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

export type Cases = {
  'unwraps a promise': Expect<Equal<MyAwaited<Promise<string>>, string>>
  'unwraps a PromiseLike': Expect<Equal<MyAwaited<PromiseLike<number>>, number>>
  'unwraps promises inside promises': Expect<Equal<MyAwaited<Promise<Promise<Promise<boolean>>>>, boolean>>
  'leaves other types unchanged': Expect<Equal<MyAwaited<{ width: number }>, { width: number }>>
  'treats each member of a union separately': Expect<Equal<MyAwaited<Promise<string> | null>, string | null>>
  'unwraps a union inside a promise': Expect<
    Equal<MyAwaited<Promise<'cached' | Promise<'fetched'>>>, 'cached' | 'fetched'>
  >
  'leaves promises in an array alone': Expect<Equal<MyAwaited<Promise<Promise<string>[]>>, Promise<string>[]>>
  'unwraps a PromiseLike inside a promise': Expect<Equal<MyAwaited<Promise<PromiseLike<Date>>>, Date>>
  'keeps null inside a promise': Expect<Equal<MyAwaited<Promise<string | null>>, string | null>>
  'leaves an object whose then is not a method': Expect<
    Equal<MyAwaited<{ then: Date; now: Date }>, { then: Date; now: Date }>
  >
}
