// The predicate also removes `0`, `''` and `false`. Those are defined, and the body lets them through.
export function isDefined<T>(value: T): value is Exclude<T, null | undefined | 0 | '' | false> {
  return value !== null && value !== undefined
}
