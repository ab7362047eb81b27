// Later matches are replaced too. What follows the first match must go back in untouched, so there
// is no need to recurse.
export type Replace<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? `${Before}${To}${Replace<After, From, To>}`
    : S
