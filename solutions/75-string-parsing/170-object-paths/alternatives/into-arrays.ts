// Goes into arrays as well, with `${number}` as the step for an index.
type Printable<T> = keyof T & (string | number)

export type Paths<T> = T extends Function | Date
  ? never
  : T extends readonly (infer Member)[]
    ? `${number}` | `${number}.${Paths<Member>}`
    : T extends object
      ? { [Key in Printable<T>]: `${Key}` | `${Key}.${Paths<T[Key]>}` }[Printable<T>]
      : never
