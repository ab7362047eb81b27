// The parameter takes `undefined`, which is a value, and one that a `switch` can forget. When every member
// has been handled there is no value left at all, and there is a type for that.
export function unreachable(value: undefined): never {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
