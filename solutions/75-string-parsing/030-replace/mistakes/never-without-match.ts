// A string with no match comes out as `never`. Finding nothing is not an error here: the string
// stays as it was.
export type Replace<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? `${Before}${To}${After}`
    : never
