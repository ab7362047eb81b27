export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer _First}${infer Rest}`
  ? StringLength<Rest, [...Seen, 0]>
  : Seen['length']
