// Counts up to `N` while remembering the count before, so nothing has to be taken off.
export type Decrement<N extends number, Marks extends unknown[] = [], Previous = never> = Marks['length'] extends N
  ? Previous
  : Decrement<N, [...Marks, 0], Marks['length']>
