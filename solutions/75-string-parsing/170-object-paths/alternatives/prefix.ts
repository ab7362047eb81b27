// Hands the path so far down as a prefix, in place of adding each key to the paths that come back.
type Printable<T> = keyof T & (string | number)

export type Paths<T, Prefix extends string = ''> = T extends Function | Date | readonly unknown[]
  ? never
  : T extends object
    ? { [Key in Printable<T>]: `${Prefix}${Key}` | Paths<T[Key], `${Prefix}${Key}.`> }[Printable<T>]
    : never
