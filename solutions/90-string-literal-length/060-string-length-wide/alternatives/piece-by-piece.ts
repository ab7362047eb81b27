// Notices a wide part during the count: a piece that any number fits, or an end that is not `''`, gives `number`.
export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer First}${infer Rest}`
  ? `${number}` extends First
    ? number
    : StringLength<Rest, [...Seen, 0]>
  : S extends ''
    ? Seen['length']
    : number
