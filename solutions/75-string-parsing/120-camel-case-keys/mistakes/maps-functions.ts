// A function is an object with no keys, so mapping over it leaves `{}`. Let functions through
// before the branch for objects.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key

type Untouched = Date

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
