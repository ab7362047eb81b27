// The result is narrowed, but the caller's own variable is not, and the caller ignores the result.
// The return type has to make a claim about the parameter.
export function assertDefined<Value>(value: Value, message?: string): NonNullable<Value> {
  if (value === null || value === undefined) throw new Error(message)
  return value
}
