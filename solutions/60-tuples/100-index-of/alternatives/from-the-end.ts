// Works from the end, where the length of the front is the index, so it needs no counter. An earlier match wins.
import type { Equal } from '@type-challenges/utils'

export type IndexOf<T extends readonly unknown[], V> = T extends readonly [...infer Front, infer Final]
  ? IndexOf<Front, V> extends -1
    ? Equal<Final, V> extends true
      ? Front['length']
      : -1
    : IndexOf<Front, V>
  : -1
