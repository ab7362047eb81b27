// No union is ever found. Each member has to be compared with the whole union. Inside a distributing
// conditional type, `T` is already one member, so keep the whole in another type parameter, and test
// it undivided.
export type IsUnion<T> = [T] extends [never]
  ? false
  : T extends unknown
    ? [T] extends [T]
      ? false
      : true
    : never
