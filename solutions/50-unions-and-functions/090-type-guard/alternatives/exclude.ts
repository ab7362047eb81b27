// Narrows to `Exclude<T, null | undefined>`, which filters the union where `NonNullable` intersects it.
export function isDefined<T>(value: T): value is Exclude<T, null | undefined> {
  return value !== null && value !== undefined
}
