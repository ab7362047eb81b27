// Deleting a match brings the text on its two sides together, and that is searched again. An empty
// `To` needs no branch of its own: only the text after the match is still to be searched.
export type ReplaceAll<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? To extends ''
      ? ReplaceAll<`${Before}${After}`, From, To>
      : `${Before}${To}${ReplaceAll<After, From, To>}`
    : S
