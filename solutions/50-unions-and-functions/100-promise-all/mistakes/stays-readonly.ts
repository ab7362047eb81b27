// The result is readonly. A mapped type copies that from the tuple that it maps over, and a `const`
// type parameter infers readonly tuples. Remove the modifier as you map.
export function all<const Values extends readonly unknown[]>(
  values: Values,
): Promise<{ [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
