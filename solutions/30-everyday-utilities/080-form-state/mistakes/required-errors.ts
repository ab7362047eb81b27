// Every field is made to have an error message, so a valid form cannot be written. The keys of `errors`
// should be optional.
export type FormState<T> = {
  values: T
  errors: Record<keyof T, string>
  touched: Record<keyof T, boolean>
}
