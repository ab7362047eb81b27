// Matching `Promise<infer Value>` takes off one layer, and misses a `PromiseLike`. Unwrap each member
// as `await` does: there is a built-in type for that.
type Unwrap<T> = T extends Promise<infer Value> ? Value : T

export function all<Values extends unknown[]>(
  values: readonly [...Values],
): Promise<{ [Index in keyof Values]: Unwrap<Values[Index]> }> {
  return Promise.all(values) as never
}
