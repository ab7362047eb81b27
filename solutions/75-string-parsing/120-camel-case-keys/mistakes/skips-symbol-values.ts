// The value under a symbol key is not converted. Such a key keeps its name, but what lies below it
// is treated like any other value.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key

type Untouched = Date | ((...args: never[]) => unknown)

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: Key extends symbol ? T[Key] : CamelCaseKeys<T[Key]> }
      : T
