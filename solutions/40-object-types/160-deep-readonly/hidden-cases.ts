import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

interface Player {
  rating: { blitz?: number }
  coach?: Player
}

type Timer = (() => number) & { running: boolean }

export type Cases = {
  'locks an array of arrays': Expect<
    Equal<DeepReadonly<({ piece: string } | null)[][]>, readonly (readonly ({ readonly piece: string } | null)[])[]>
  >
  'goes on below a level that is already locked': Expect<
    Equal<
      DeepReadonly<{ readonly rounds: readonly { boards: [number, number] }[] }>,
      { readonly rounds: readonly { readonly boards: readonly [number, number] }[] }
    >
  >
  'locks a union at the top': Expect<
    Equal<
      DeepReadonly<{ mate: { in: number } } | { resigned: true }>,
      { readonly mate: { readonly in: number } } | { readonly resigned: true }
    >
  >
  'leaves optional and listed functions unchanged': Expect<
    Equal<
      DeepReadonly<{ onFlag?: () => void; checks: ((square: string) => boolean)[] }>,
      { readonly onFlag?: () => void; readonly checks: readonly ((square: string) => boolean)[] }
    >
  >
  'follows an optional link to the same type': Expect<
    Equal<NonNullable<DeepReadonly<Player>['coach']>['rating'], { readonly blitz?: number }>
  >
  'leaves a listed function with properties unchanged': Expect<Equal<DeepReadonly<Timer[]>, readonly Timer[]>>
  'keeps the shape of tuples of no fixed length': Expect<
    Equal<
      DeepReadonly<{ odds: [number?]; log: [string, number[]?] }>,
      { readonly odds: readonly [number?]; readonly log: readonly [string, (readonly number[])?] }
    >
  >
  'locks an array inside a readonly tuple': Expect<
    Equal<DeepReadonly<{ taken: readonly [string[], 0] }>, { readonly taken: readonly [readonly string[], 0] }>
  >
}
