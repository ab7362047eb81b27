type Count<S extends string, Seen extends unknown[]> = S extends `${infer _First}${infer Rest}`
  ? Count<Rest, [...Seen, unknown]>
  : Seen['length']

export type StringLength<S extends string> = Count<S, []>
