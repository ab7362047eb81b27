// Takes nothing apart: the number of pairs so far is the next index, until it reaches either length.
export type Zip<
  A extends readonly unknown[],
  B extends readonly unknown[],
  Pairs extends unknown[] = [],
> = Pairs['length'] extends A['length'] | B['length']
  ? Pairs
  : Zip<A, B, [...Pairs, [A[Pairs['length']], B[Pairs['length']]]]>
