import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

interface Clock {
  white: number
}
type LockedClock = { readonly white: number }

interface Line {
  move: string
  replies: Line[]
}

interface Engine {
  (position: string): string
  depth: number
}

export type Cases = {
  'locks every level of an object': Expect<
    Equal<
      DeepReadonly<{ board: { king: { file: string } } }>,
      { readonly board: { readonly king: { readonly file: string } } }
    >
  >
  'locks a nested interface': Expect<Equal<DeepReadonly<{ clock: Clock }>, { readonly clock: LockedClock }>>
  'locks an array and its members': Expect<
    Equal<DeepReadonly<{ moves: { to: string }[] }>, { readonly moves: readonly { readonly to: string }[] }>
  >
  'keeps a tuple a tuple': Expect<
    Equal<DeepReadonly<[string, { rank: number }]>, readonly [string, { readonly rank: number }]>
  >
  'locks an optional object and keeps it optional': Expect<
    Equal<DeepReadonly<{ clock?: Clock }>, { readonly clock?: LockedClock }>
  >
  'locks each member of a union': Expect<
    Equal<
      DeepReadonly<{ result: { winner: string } | 'draw' | null }>,
      { readonly result: { readonly winner: string } | 'draw' | null }
    >
  >
  'leaves a function unchanged': Expect<
    Equal<
      DeepReadonly<{ play: (move: { to: string }) => string[] }>,
      { readonly play: (move: { to: string }) => string[] }
    >
  >
  'leaves primitives and unknown unchanged': Expect<
    Equal<DeepReadonly<{ check: boolean; engine: unknown }>, { readonly check: boolean; readonly engine: unknown }>
  >
  'follows a type that refers to itself': Expect<
    Equal<Pick<DeepReadonly<Line>['replies'][number]['replies'][number], 'move'>, { readonly move: string }>
  >
  'goes on inside an array that is already readonly': Expect<
    Equal<DeepReadonly<readonly Clock[]>, readonly LockedClock[]>
  >
  'leaves a function that has properties unchanged': Expect<
    Equal<DeepReadonly<{ engine: Engine }>, { readonly engine: Engine }>
  >
  'keeps the optional members of a tuple': Expect<
    Equal<DeepReadonly<[string?, Clock?]>, readonly [string?, LockedClock?]>
  >
  'keeps the rest member of a tuple': Expect<
    Exactly<DeepReadonly<[string, ...Clock[]]>, readonly [string, ...LockedClock[]]>
  >
  'goes on inside a tuple that is already readonly': Expect<
    Equal<DeepReadonly<readonly [string, Clock]>, readonly [string, LockedClock]>
  >
}
