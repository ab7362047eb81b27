// Names `null` and `undefined` in the parameter, so inference leaves them out of `T`.
export function isDefined<T>(value: T | null | undefined): value is T {
  return value !== null && value !== undefined
}
