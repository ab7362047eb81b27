import type { Equal } from '@type-challenges/utils'

export type Includes<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? Equal<Head, V> extends true
    ? true
    : Includes<Rest, V>
  : false
