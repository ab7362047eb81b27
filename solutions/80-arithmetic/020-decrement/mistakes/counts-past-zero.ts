// Counting up until the next length is the given number never ends for 0, because the first length
// tried is already 1. Deal with 0 before you start to count.
export type Decrement<N extends number, Marks extends unknown[] = []> = [...Marks, 0]['length'] extends N
  ? Marks['length']
  : Decrement<N, [...Marks, 0]>
