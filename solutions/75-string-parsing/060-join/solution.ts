type Part = string | number

export type Join<T extends readonly Part[], Separator extends string> =
  T extends readonly [infer First extends Part, ...infer Rest extends Part[]]
    ? Rest extends []
      ? `${First}`
      : `${First}${Separator}${Join<Rest, Separator>}`
    : ''
