// Every member is compared with itself, so no union is found. Inside a distributing conditional type,
// `T` is already one member: keep the whole union in another type parameter, and test it undivided.
export type IsUnion<T> = [T] extends [never]
  ? false
  : T extends unknown
    ? [T] extends [T]
      ? false
      : true
    : never
