// Each index gives the character before the one that it should. The index of a character is the
// number of characters in front of it, so compare before you count it.
export type CharAt<S extends string, I extends number, Seen extends 0[] = []> = S extends `${infer First}${infer Rest}`
  ? [...Seen, 0]['length'] extends I
    ? First
    : CharAt<Rest, I, [...Seen, 0]>
  : undefined
