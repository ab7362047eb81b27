// An array comes out as an object with all the methods of an array. A mapped type with an `as`
// clause does not keep arrays and tuples in shape, so they need a branch without one.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string ? JoinAt<JoinAt<Key, '_'>, '-'> : Key

type Untouched = Date | ((...args: never[]) => unknown)

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends object
    ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
    : T
