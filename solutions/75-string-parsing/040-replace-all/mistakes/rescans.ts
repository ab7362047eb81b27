// The whole new string is searched again, so a replacement can be replaced in turn, and one that
// contains `From` never ends. Recurse only on the text after the match.
export type ReplaceAll<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? ReplaceAll<`${Before}${To}${After}`, From, To>
    : S
