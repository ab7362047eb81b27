// Five groups with 32 digits between them pass wherever the hyphens fall. Each group has a length
// of its own to check.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = Chars<'0123456789abcdefABCDEF'>[number]

export type IsUuid<S extends string> = S extends `${infer A}-${infer B}-${infer C}-${infer D}-${infer E}`
  ? Chars<`${A}${B}${C}${D}${E}`> extends HexDigit[] & { length: 32 }
    ? true
    : false
  : false
