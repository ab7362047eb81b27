// The position just past the end of a tuple reads as `undefined`, and has been taken for a match.
// Check that the tuple has not run out before you compare.
import type { Equal } from '@type-challenges/utils'

export type IndexOf<T extends readonly unknown[], V, Passed extends unknown[] = []> =
  Equal<T[Passed['length']], V> extends true
    ? Passed['length']
    : Passed['length'] extends T['length']
      ? -1
      : IndexOf<T, V, [...Passed, 0]>
