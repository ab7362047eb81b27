type PerField<T, Value> = Record<keyof T, Value>

export type FormState<T> = {
  values: T
  errors: Partial<PerField<T, string>>
  touched: PerField<T, boolean>
}
