// Adds one mark at a time until there are `N`, then one more. That takes a step for each unit, not each digit.
export type Increment<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N
  ? [...Marks, unknown]['length']
  : Increment<N, [...Marks, unknown]>
