// The predicate names one fixed type. That narrows in a condition, but `filter` and `find` need a
// type that is part of the array's own member type. Work it out from a type parameter.
export function isDefined(value: unknown): value is {} {
  return value !== null && value !== undefined
}
