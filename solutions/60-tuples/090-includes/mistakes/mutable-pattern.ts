// A readonly tuple does not match a mutable pattern, so the search ends before it starts. Put
// `readonly` on the pattern.
import type { Equal } from '@type-challenges/utils'

export type Includes<T extends readonly unknown[], V> = T extends [infer Head, ...infer Rest]
  ? Equal<Head, V> extends true
    ? true
    : Includes<Rest, V>
  : false
