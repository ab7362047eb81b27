// A function with a property of its own has been mapped, and can no longer be called. Having no keys
// is not what makes a function: test for one directly.
export type DeepReadonly<T> = T extends unknown
  ? keyof T extends never
    ? T
    : Readonly<{ [Key in keyof T]: DeepReadonly<T[Key]> }>
  : never
