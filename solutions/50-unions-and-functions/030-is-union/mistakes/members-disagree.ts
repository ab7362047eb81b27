// When the whole union fits into one of its members, that member answers `false` and the others
// `true`, which makes `boolean`. One `true` among the answers is enough to prove a union.
export type IsUnion<T, Whole = T> = [T] extends [never]
  ? false
  : T extends unknown
    ? [Whole] extends [T]
      ? false
      : true
    : never
