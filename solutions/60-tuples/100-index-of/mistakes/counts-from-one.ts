// Every position is one too high, because the matching member is counted too. Count only the
// members before it.
import type { Equal } from '@type-challenges/utils'

type Search<T, V, Passed extends unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? Equal<Head, V> extends true
    ? [...Passed, Head]['length']
    : Search<Rest, V, [...Passed, Head]>
  : -1

export type IndexOf<T extends readonly unknown[], V> = Search<T, V, []>
