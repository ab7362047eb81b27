// An arrow function can assert if its constant has a written type. The parameter peels off `null` and `undefined`.
type Assertion = <Value>(value: Value | null | undefined, message?: string) => asserts value is Value

export const assertDefined: Assertion = (value, message) => {
  if (value === null || value === undefined) throw new Error(message)
}
