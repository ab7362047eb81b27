// The extra `& U` lets generic code use the result wherever a `U` is wanted.
export type UnionToIntersection<U> = (U extends unknown ? (member: U) => void : never) extends (
  member: infer All,
) => void
  ? All & U
  : never
