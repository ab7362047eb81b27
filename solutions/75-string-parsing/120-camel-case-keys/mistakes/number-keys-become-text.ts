// A number key comes out as a string, so `keyof` gives `'24'` in place of `24`. Only string keys
// should go through a template; hand the others back untouched.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

type CamelKey<Key> = Key extends string | number ? JoinAt<JoinAt<`${Key}`, '_'>, '-'> : Key

type Untouched = Date | ((...args: never[]) => unknown)

export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
