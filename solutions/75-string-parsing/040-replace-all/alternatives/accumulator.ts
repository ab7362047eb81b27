// Gathers the finished text in an accumulator, so the recursive call is a tail call.
export type ReplaceAll<
  S extends string,
  From extends string,
  To extends string,
  Done extends string = '',
> = From extends ''
  ? S
  : S extends `${infer Before}${From}${infer After}`
    ? ReplaceAll<After, From, To, `${Done}${Before}${To}`>
    : `${Done}${S}`
