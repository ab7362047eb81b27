// This gives everything after the first character. Of two placeholders side by side, the left one
// takes one character and the right one takes the rest, whichever of them has the `infer`. Reaching
// the end takes recursion.
export type LastChar<S extends string> = S extends `${string}${infer Last}` ? Last : never
