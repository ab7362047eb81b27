// Only `undefined` is taken away. The body throws for `null` as well, and the assertion should say so.
export function assertDefined<Value>(value: Value | undefined, message?: string): asserts value is Value {
  if (value === null || value === undefined) throw new Error(message)
}
