export interface FormState<T extends object> {
  values: T
  errors: { -readonly [Key in keyof T]?: string }
  touched: { -readonly [Key in keyof T]-?: boolean }
}
