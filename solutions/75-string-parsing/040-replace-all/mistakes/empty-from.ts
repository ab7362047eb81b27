// An empty `From` matches after every character, so `To` is scattered through the string. Check for
// `''` before matching.
export type ReplaceAll<S extends string, From extends string, To extends string> =
  S extends `${infer Before}${From}${infer After}` ? `${Before}${To}${ReplaceAll<After, From, To>}` : S
