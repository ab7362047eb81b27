export type Decrement<N extends number, Marks extends 0[] = [], Previous = never> = Marks['length'] extends N
  ? Previous
  : Decrement<N, [...Marks, 0], Marks['length']>
