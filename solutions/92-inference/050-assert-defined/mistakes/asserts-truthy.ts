// `asserts value` claims that the value is truthy, so `0`, `''` and `false` go too. The body lets them
// pass. Name the type that is left.
export function assertDefined<Value>(value: Value, message?: string): asserts value {
  if (value === null || value === undefined) throw new Error(message)
}
