import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

type Painting = { title: string; year: number }

export type Cases = {
  'gives what the promise resolves to': Expect<Equal<AsyncResult<() => Promise<Painting>>, Painting>>
  'accepts a function with parameters': Expect<
    Equal<AsyncResult<(room: number, floor?: string) => Promise<Painting | null>>, Painting | null>
  >
  'removes every layer of promise': Expect<Equal<AsyncResult<() => Promise<Promise<number>>>, number>>
  'keeps promises inside an array': Expect<Equal<AsyncResult<() => Promise<Promise<Painting>[]>>, Promise<Painting>[]>>
  'unwraps a PromiseLike inside the promise': Expect<Equal<AsyncResult<() => Promise<PromiseLike<string>>>, string>>
  'accepts any number of parameters': Expect<
    Equal<AsyncResult<(artist: string, from: number, to: number) => Promise<boolean>>, boolean>
  >
}

// @ts-expect-error refuses a promise in place of a function, or gives never for it
const uncalled: AsyncResult<Promise<Painting>> = JSON.parse('{}')
