// Collects each length in a union while counting up, in place of reading the keys of a finished tuple.
type Below<N extends number, Marks extends unknown[] = [], Seen = never> = Marks['length'] extends N
  ? Seen
  : Below<N, [...Marks, 0], Seen | Marks['length']>

export type Range<From extends number, To extends number> = Exclude<Below<To> | To, Below<From>>
