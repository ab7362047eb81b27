// A readonly list is refused, because it is not assignable to a mutable one. `all` only reads its
// argument, so the type of `values` can say `readonly`.
export function all<Values extends unknown[]>(
  values: [...Values],
): Promise<{ [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
