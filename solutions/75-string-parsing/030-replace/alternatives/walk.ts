// Walks one character at a time until the text starts with `From`, in place of letting the pattern search.
export type Replace<S extends string, From extends string, To extends string> = From extends ''
  ? S
  : S extends `${From}${infer After}`
    ? `${To}${After}`
    : S extends `${infer Char}${infer Rest}`
      ? `${Char}${Replace<Rest, From, To>}`
      : S
