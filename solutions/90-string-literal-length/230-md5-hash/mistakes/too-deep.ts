// Hashes of the right length are judged correctly, but a long input is too deep for the compiler.
// Make the recursion a tail call, or stop once you have seen 32 characters.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = Chars<'0123456789abcdefABCDEF'>[number]

export type IsMd5<S extends string> = Chars<S> extends HexDigit[] & { length: 32 } ? true : false
