// Narrowing keeps the members that fit the asserted type, and everything but null and undefined fits `{}`.
export function assertDefined(value: unknown, message?: string): asserts value is {} {
  if (value === null || value === undefined) throw new Error(message)
}
