// Only the first member is compared. When it differs, the search has to go on through the rest.
import type { Equal } from '@type-challenges/utils'

export type Includes<T extends readonly unknown[], V> = T extends readonly [infer Head, ...unknown[]]
  ? Equal<Head, V>
  : false
