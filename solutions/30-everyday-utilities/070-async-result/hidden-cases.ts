import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

declare function lend(gallery: string, ...ids: number[]): Promise<void>

export type Cases = {
  'gives void for a function with rest parameters and no result': Expect<Equal<AsyncResult<typeof lend>, void>>
  'removes three mixed layers': Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<Date>>>>, Date>>
  'keeps a promise inside an object': Expect<
    Equal<AsyncResult<() => Promise<{ scan: Promise<string> }>>, { scan: Promise<string> }>
  >
  'does not call a function that the promise holds': Expect<Equal<AsyncResult<() => Promise<() => 1>>, () => 1>>
  'keeps undefined, after four parameters': Expect<
    Equal<AsyncResult<(x: 1, y: 2, width: 3, height: 4) => Promise<string[] | undefined>>, string[] | undefined>
  >
}

// @ts-expect-error finds no result in an object that holds a function
const client: AsyncResult<{ lend: typeof lend }> = JSON.parse('{}')
