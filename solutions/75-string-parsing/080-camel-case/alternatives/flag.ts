// One tail recursion, with a flag that says whether the next character starts a word.
export type CamelCase<S extends string, Done extends string = '', StartsWord = false> =
  S extends `${infer Char}${infer Rest}`
    ? Char extends '_' | '-'
      ? CamelCase<Rest, Done, Done extends '' ? false : true>
      : CamelCase<Rest, `${Done}${StartsWord extends true ? Uppercase<Char> : Char}`>
    : Done
