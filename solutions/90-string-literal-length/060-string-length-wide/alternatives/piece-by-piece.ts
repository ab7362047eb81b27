export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer First}${infer Rest}`
  ? `${number}` extends First
    ? number
    : StringLength<Rest, [...Seen, 0]>
  : S extends ''
    ? Seen['length']
    : number
