// Asks `Equal` whether `T` is identical to `never`, so nothing is distributed.
import type { Equal } from '@type-challenges/utils'

export type IsNever<T> = Equal<T, never>
