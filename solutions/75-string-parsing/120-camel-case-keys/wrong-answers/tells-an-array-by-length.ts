// An object with a key called length is taken for an array.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S
type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key
type Untouched = Date | ((...args: never[]) => unknown)
export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends { length: number } & object
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
