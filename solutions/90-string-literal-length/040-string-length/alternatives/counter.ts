// Adds a mark to a counter for each character, and never keeps the characters themselves.
export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer _First}${infer Rest}`
  ? StringLength<Rest, [...Seen, 0]>
  : Seen['length']
