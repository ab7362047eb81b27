// A `Set` or a string is accepted, and mapping over one gives an object of its methods, not a list
// of results. Constrain the argument to arrays and tuples.
type Results<Values> = { -readonly [Index in keyof Values]: Awaited<Values[Index]> }

export function all<const Values extends Iterable<unknown>>(values: Values): Promise<Results<Values>> {
  return Promise.all(values) as never
}
