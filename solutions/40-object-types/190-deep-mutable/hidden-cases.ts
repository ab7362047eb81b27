import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

interface Teacher {
  readonly days: readonly number[]
  readonly mentor?: Teacher
}

export type Cases = {
  'unlocks collections inside collections': Expect<
    Equal<DeepMutable<ReadonlyMap<number, ReadonlySet<readonly string[]>>>, Map<number, Set<string[]>>>
  >
  'unlocks an optional map inside a tuple': Expect<
    Equal<
      DeepMutable<readonly [{ readonly cover?: ReadonlyMap<string, string> }, number?]>,
      [{ cover?: Map<string, string> }, number?]
    >
  >
  'tells a map from a set in one union': Expect<
    Equal<
      DeepMutable<Map<string, { readonly mark: number }> | ReadonlySet<string> | undefined>,
      Map<string, { mark: number }> | Set<string> | undefined
    >
  >
  'leaves dates and functions alone inside a map': Expect<
    Equal<DeepMutable<ReadonlyMap<Date, () => readonly string[]>>, Map<Date, () => readonly string[]>>
  >
  'follows an optional link to the same type': Expect<
    Equal<NonNullable<DeepMutable<Teacher>['mentor']>['days'], number[]>
  >
  'unlocks sets that are the keys of a map': Expect<
    Equal<
      DeepMutable<Map<ReadonlySet<{ readonly slots: readonly number[] }>, boolean>>,
      Map<Set<{ slots: number[] }>, boolean>
    >
  >
  'keeps unions inside one collection': Expect<
    Equal<DeepMutable<ReadonlyMap<'am' | 'pm', ReadonlySet<1 | 2> | null>>, Map<'am' | 'pm', Set<1 | 2> | null>>
  >
  'leaves an optional function unchanged': Expect<
    Equal<DeepMutable<{ readonly onSwap?: (to: Teacher) => void }>, { onSwap?: (to: Teacher) => void }>
  >
}
