// Joins the first two parts into one and goes round again, until a single part is left.
type Part = string | number

export type Join<T extends readonly Part[], Separator extends string> =
  T extends readonly [infer First extends Part, infer Second extends Part, ...infer Rest extends Part[]]
    ? Join<[`${First}${Separator}${Second}`, ...Rest], Separator>
    : T extends readonly []
      ? ''
      : `${T[0]}`
