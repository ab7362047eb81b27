export type Increment<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N
  ? [...Marks, unknown]['length']
  : Increment<N, [...Marks, unknown]>
