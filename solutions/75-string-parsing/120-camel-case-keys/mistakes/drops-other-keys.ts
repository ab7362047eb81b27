// Number and symbol keys vanish: only string keys get into the result. A key that is not a string
// should be kept as it is.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : never

type Untouched = Date | ((...args: never[]) => unknown)

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
