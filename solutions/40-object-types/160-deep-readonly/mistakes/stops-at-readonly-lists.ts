// The members of a readonly list can still be changed. Follow that list and its members through your tests, to see
// which one lets them out unchanged.
export type DeepReadonly<T> = T extends Function
  ? T
  : T extends unknown[]
    ? { readonly [Index in keyof T]: DeepReadonly<T[Index]> }
    : T extends readonly unknown[]
      ? T
      : T extends object
        ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
        : T
