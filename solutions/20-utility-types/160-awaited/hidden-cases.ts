import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Query extends PromiseLike<Date[]> {
  limit(rows: number): Query
}

export type Cases = {
  'unwraps five layers of both kinds': Expect<
    Equal<MyAwaited<Promise<PromiseLike<Promise<PromiseLike<Promise<1080>>>>>>, 1080>
  >
  'unwraps an interface that extends PromiseLike': Expect<Equal<MyAwaited<Query>, Date[]>>
  'leaves a promise in a property alone': Expect<
    Equal<MyAwaited<Promise<{ thumbnail: Promise<string> }>>, { thumbnail: Promise<string> }>
  >
  'leaves a function that returns a promise': Expect<Equal<MyAwaited<() => Promise<number>>, () => Promise<number>>>
  'joins members of different depths': Expect<
    Equal<MyAwaited<undefined | Promise<'jpeg'> | PromiseLike<Promise<'png'>>>, undefined | 'jpeg' | 'png'>
  >
  'keeps undefined inside two promises': Expect<
    Equal<MyAwaited<PromiseLike<Promise<Date | undefined>>>, Date | undefined>
  >
  'stops at a then that is a string': Expect<Equal<MyAwaited<Promise<{ then: 'crop' }>>, { then: 'crop' }>>
}
