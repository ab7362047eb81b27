// The predicate lists the kinds of value that may stay, and an object type comes out intersected
// with each of them. Say what is taken away from the argument's type, not what is left.
export function isDefined<T>(value: T): value is T & (object | string | number | boolean) {
  return value !== null && value !== undefined
}
