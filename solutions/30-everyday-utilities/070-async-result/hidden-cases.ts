import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

declare function lend(gallery: string, ...ids: number[]): Promise<void>

export type Cases = {
  'gives void for a function with rest parameters and no result': Expect<Equal<AsyncResult<typeof lend>, void>>
  'removes three mixed layers': Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<Date>>>>, Date>>
  'keeps both sides of a mixed union': Expect<
    Equal<AsyncResult<(query: string) => Promise<string[]> | undefined>, string[] | undefined>
  >
  'keeps a promise inside an object': Expect<
    Equal<AsyncResult<() => { scan: Promise<string> }>, { scan: Promise<string> }>
  >
  'does not call a function that the promise holds': Expect<Equal<AsyncResult<() => Promise<() => 1>>, () => 1>>
  // @ts-expect-error
  'refuses an object that holds a function': AsyncResult<{ lend: typeof lend }>
}
