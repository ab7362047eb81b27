// It tells a tuple by its key 0, so one that starts with a rest member becomes an array.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S
type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key
type Untouched = Date | ((...args: never[]) => unknown)
export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? '0' extends keyof T ? { [Index in keyof T]: CamelCaseKeys<T[Index]> } : T extends readonly [] ? T : T extends unknown[] ? CamelCaseKeys<T[number]>[] : readonly CamelCaseKeys<T[number]>[]
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
