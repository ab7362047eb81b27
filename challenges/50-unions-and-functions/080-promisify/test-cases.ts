import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

export type Cases = {
  'wraps a plain result': Expect<
    Equal<Promisify<(position: string, depth: number) => number>, (position: string, depth: number) => Promise<number>>
  >
  'wraps void': Expect<Equal<Promisify<() => void>, () => Promise<void>>>
  'keeps optional and rest parameters': Expect<
    Equal<
      Promisify<(seconds?: number, ...moves: string[]) => string>,
      (seconds?: number, ...moves: string[]) => Promise<string>
    >
  >
  'does not wrap a promise again': Expect<Equal<Promisify<() => Promise<string>>, () => Promise<string>>>
  'flattens nested promises': Expect<Equal<Promisify<() => Promise<Promise<Promise<number>>>>, () => Promise<number>>>
  'turns a PromiseLike into a Promise': Expect<Equal<Promisify<() => PromiseLike<Date>>, () => Promise<Date>>>
  'puts boolean in one promise': Expect<Equal<Promisify<(move: string) => boolean>, (move: string) => Promise<boolean>>>
  'joins plain and promised results': Expect<
    Equal<Promisify<() => null | Promise<string>>, () => Promise<string | null>>
  >
  'leaves promises inside an array alone': Expect<
    Equal<Promisify<() => Promise<number>[]>, () => Promise<Promise<number>[]>>
  >
  'leaves a promised parameter alone': Expect<
    Equal<Promisify<(book: Promise<string>) => number>, (book: Promise<string>) => Promise<number>>
  >
}
