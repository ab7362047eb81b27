// The recursion never ends for 0: no step passes the test that would stop it. Deal with 0 before you
// start to count.
export type Decrement<N extends number, Marks extends unknown[] = []> = [...Marks, 0]['length'] extends N
  ? Marks['length']
  : Decrement<N, [...Marks, 0]>
