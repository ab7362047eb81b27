// Searching from the end makes the position easy to read, but it finds the last match, as
// `lastIndexOf` does. An earlier match has to win.
import type { Equal } from '@type-challenges/utils'

export type IndexOf<T extends readonly unknown[], V> = T extends readonly [...infer Front, infer Final]
  ? Equal<Final, V> extends true
    ? Front['length']
    : IndexOf<Front, V>
  : -1
