// A mapped type over `keyof T` copies `?` and `readonly` from the fields, so an optional field's flag may
// be missing and a read-only field's flag can never be set. Remove them, or build the tables afresh.
export type FormState<T> = {
  values: T
  errors: { [Key in keyof T]?: string }
  touched: { [Key in keyof T]: boolean }
}
