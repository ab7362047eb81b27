import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

export type Cases = {
  'keeps an array parameter whole': Expect<
    Equal<
      Promisify<(squares: string[], flip?: boolean) => string[]>,
      (squares: string[], flip?: boolean) => Promise<string[]>
    >
  >
  'puts three literals in one promise': Expect<
    Equal<Promisify<() => 'win' | 'draw' | 'loss'>, () => Promise<'win' | 'draw' | 'loss'>>
  >
  'flattens three mixed layers': Expect<
    Equal<Promisify<(game: number) => Promise<PromiseLike<Promise<bigint>>>>, (game: number) => Promise<bigint>>
  >
  'joins two promised results': Expect<Equal<Promisify<() => Promise<1> | Promise<0>>, () => Promise<0 | 1>>>
  'leaves a promise inside an object alone': Expect<
    Equal<Promisify<() => { reply: Promise<string> }>, () => Promise<{ reply: Promise<string> }>>
  >
  'leaves promised rest parameters alone': Expect<
    Equal<Promisify<(...games: Promise<Date>[]) => null>, (...games: Promise<Date>[]) => Promise<null>>
  >
}
