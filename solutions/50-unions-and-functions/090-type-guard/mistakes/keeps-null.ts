// `undefined` is removed but `null` is still there. The body checks for both, and the predicate has
// to say so.
export function isDefined<T>(value: T | undefined): value is T {
  return value !== null && value !== undefined
}
