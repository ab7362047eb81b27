// Writes the two mapped types by hand, with modifiers that undo any `readonly` or `?` that `T` has.
export interface FormState<T extends object> {
  values: T
  errors: { -readonly [Key in keyof T]?: string }
  touched: { -readonly [Key in keyof T]-?: boolean }
}
