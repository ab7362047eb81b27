// A `Date` is an object, so its methods have all become optional and `{}` would pass for one. Stop at
// dates, as you do at functions.
export type DeepPartial<T> = T extends Function
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: DeepPartial<T[Index]> }
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T
