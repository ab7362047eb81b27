export type Zip<
  A extends readonly unknown[],
  B extends readonly unknown[],
  Pairs extends unknown[] = [],
> = Pairs['length'] extends A['length'] | B['length']
  ? Pairs
  : Zip<A, B, [...Pairs, [A[Pairs['length']], B[Pairs['length']]]]>
