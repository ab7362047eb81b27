// A field whose key is a number has no message and no flag. Use all the keys of `T`, not only the
// strings.
export type FormState<T> = {
  values: T
  errors: Partial<Record<keyof T & string, string>>
  touched: Record<keyof T & string, boolean>
}
