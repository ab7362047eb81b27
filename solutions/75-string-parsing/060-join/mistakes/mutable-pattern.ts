// A readonly tuple does not match a mutable tuple pattern, so it is treated as empty. A `readonly`
// pattern matches both kinds.
type Part = string | number

export type Join<T extends readonly Part[], Separator extends string> =
  T extends [infer First extends Part, ...infer Rest extends Part[]]
    ? Rest extends []
      ? `${First}`
      : `${First}${Separator}${Join<Rest, Separator>}`
    : ''
