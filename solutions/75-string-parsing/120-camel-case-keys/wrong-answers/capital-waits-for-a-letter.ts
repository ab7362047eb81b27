// A capital that is due waits for the next letter, past any digits.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S
type CamelKey<Key> = Key extends string ? Walk<Key> : Key
type Untouched = Date | ((...args: never[]) => unknown)
export type CamelCaseKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelCaseKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as CamelKey<Key>]: CamelCaseKeys<T[Key]> }
      : T
type Walk<S, Up = false, Done extends string = ''> = S extends `${infer C}${infer Rest}` ? C extends '_' | '-' ? Walk<Rest, true, Done> : Uppercase<C> extends C ? Walk<Rest, Up, `${Done}${C}`> : Walk<Rest, false, `${Done}${Up extends true ? Uppercase<C> : C}`> : Done
