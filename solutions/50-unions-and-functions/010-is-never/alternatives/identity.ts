import type { Equal } from '@type-challenges/utils'

export type IsNever<T> = Equal<T, never>
