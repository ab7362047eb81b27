import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

type Painting = { title: string; year: number }

export type Cases = {
  'gives what the promise resolves to': Expect<Equal<AsyncResult<() => Promise<Painting>>, Painting>>
  'accepts a function with parameters': Expect<
    Equal<AsyncResult<(room: number, floor?: string) => Promise<Painting | null>>, Painting | null>
  >
  'removes every layer of promise': Expect<Equal<AsyncResult<() => Promise<Promise<number>>>, number>>
  'unwraps a PromiseLike': Expect<Equal<AsyncResult<() => PromiseLike<string>>, string>>
  'keeps promises inside an array': Expect<Equal<AsyncResult<() => Promise<Promise<Painting>[]>>, Promise<Painting>[]>>
  'leaves a plain result as it is': Expect<Equal<AsyncResult<() => boolean>, boolean>>
  'handles a result that is only sometimes a promise': Expect<
    Equal<AsyncResult<() => Painting | Promise<Painting>>, Painting>
  >
  // @ts-expect-error
  'refuses a promise in place of a function': AsyncResult<Promise<Painting>>
}
