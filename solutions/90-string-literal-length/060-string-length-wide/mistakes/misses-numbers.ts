// A `${string}` placeholder is noticed, but `${number}` is counted as one character. It comes off
// the string as a single piece, and `string` does not extend that piece.
export type StringLength<S extends string, Seen extends 0[] = []> = string extends S
  ? number
  : S extends `${infer First}${infer Rest}`
    ? string extends First
      ? number
      : StringLength<Rest, [...Seen, 0]>
    : Seen['length']
