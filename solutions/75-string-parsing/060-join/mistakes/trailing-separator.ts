// Every member gets a separator after it, the last one too. Look at whether any members are left
// before adding one.
type Part = string | number

export type Join<T extends readonly Part[], Separator extends string> =
  T extends readonly [infer First extends Part, ...infer Rest extends Part[]]
    ? `${First}${Separator}${Join<Rest, Separator>}`
    : ''
