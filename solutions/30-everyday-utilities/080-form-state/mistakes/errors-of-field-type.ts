// `Partial<T>` keeps each field's own type, so the error for `nights` would be a number. An error is a
// `string` whatever its field holds.
export type FormState<T> = {
  values: T
  errors: Partial<T>
  touched: Record<keyof T, boolean>
}
