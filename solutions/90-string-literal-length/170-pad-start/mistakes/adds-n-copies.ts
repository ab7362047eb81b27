// This adds `N` copies of `Char`. `N` is the length of the whole result, so the characters of `S`
// have to be counted towards it.
export type PadStart<S extends string, N extends number, Char extends string, Added extends 0[] = []> =
  Added['length'] extends N ? S : PadStart<`${Char}${S}`, N, Char, [...Added, 0]>
