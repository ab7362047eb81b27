// A member that may or may not be a promise is left wrapped. A test on `Values[Index]` judges the
// union as a whole, and says no. `Awaited` needs no test in front of it.
type Results<Values> = {
  -readonly [Index in keyof Values]: Values[Index] extends PromiseLike<unknown> ? Awaited<Values[Index]> : Values[Index]
}

export function all<const Values extends readonly unknown[]>(values: Values): Promise<Results<Values>> {
  return Promise.all(values) as never
}
