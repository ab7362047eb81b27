// Odd lengths come out one short. Taking two characters a step can leave one behind that no longer
// matches the pattern, and it still has to be counted.
export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer _A}${infer _B}${infer Rest}`
  ? StringLength<Rest, [...Seen, 0, 0]>
  : Seen['length']
