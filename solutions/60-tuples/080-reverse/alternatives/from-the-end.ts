export type Reverse<T extends readonly unknown[]> = T extends readonly [...infer Front, infer Final]
  ? [Final, ...Reverse<Front>]
  : []
