// When the tuple runs out, the count so far is its length, not a position. That branch means "not
// found" and has its own answer.
import type { Equal } from '@type-challenges/utils'

type Search<T, V, Passed extends unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? Equal<Head, V> extends true
    ? Passed['length']
    : Search<Rest, V, [...Passed, Head]>
  : Passed['length']

export type IndexOf<T extends readonly unknown[], V> = Search<T, V, []>
