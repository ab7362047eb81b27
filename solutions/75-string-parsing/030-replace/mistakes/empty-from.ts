// With an empty `From`, the two `infer`s stand side by side, so `To` is put in after the first
// character. Check for `''` before matching.
export type Replace<S extends string, From extends string, To extends string> =
  S extends `${infer Before}${From}${infer After}` ? `${Before}${To}${After}` : S
