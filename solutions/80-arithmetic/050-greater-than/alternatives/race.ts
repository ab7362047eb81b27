// Counts up, and the number that is reached first is the smaller. `A` is tested first, so a tie counts against it.
export type GreaterThan<A extends number, B extends number, Marks extends unknown[] = []> = Marks['length'] extends A
  ? false
  : Marks['length'] extends B
    ? true
    : GreaterThan<A, B, [...Marks, 0]>
