// Plain functions and `unknown` have no keys, and a mapped type hands primitives back by itself.
export type DeepReadonly<T> = T extends unknown
  ? keyof T extends never
    ? T
    : Readonly<{ [Key in keyof T]: DeepReadonly<T[Key]> }>
  : never
