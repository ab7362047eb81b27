// A tuple loses its positions and its `readonly`, because the result is rebuilt as a plain array of
// its members. Mapping over the tuple keeps both.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key

type Untouched = Date | ((...args: never[]) => unknown)

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? CamelCaseKeys<T[number]>[]
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
