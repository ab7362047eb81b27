export function assertDefined<Value>(value: Value, message?: string): asserts value is NonNullable<Value> {
  if (value === null || value === undefined) throw new Error(message)
}
