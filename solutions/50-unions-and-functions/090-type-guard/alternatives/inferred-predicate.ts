// With no return type written, the compiler works the predicate out from the body.
export function isDefined<T>(value: T) {
  return value !== null && value !== undefined
}
