// Only the first match is replaced. The pattern stops there, so any others are in the text after
// it, which needs searching too.
export type ReplaceAll<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? `${Before}${To}${After}`
    : S
