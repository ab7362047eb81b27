// On an array, `-?` removes `undefined` from the members, although no key was optional. Arrays need the
// recursion without the modifier; tuples still need both.
export type DeepRequired<T> = T extends Function | Date
  ? T
  : T extends object
    ? { [Key in keyof T]-?: DeepRequired<T[Key]> }
    : T
