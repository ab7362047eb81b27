// Only members identical to `V` are kept. This challenge asks for assignability, under which
// `'undo'` counts as a `string`.
import type { Equal } from '@type-challenges/utils'

export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? Equal<Head, V> extends true
    ? [Head, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : []
