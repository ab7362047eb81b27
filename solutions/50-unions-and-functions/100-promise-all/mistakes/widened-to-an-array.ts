// The array literal is inferred as an array of a union, so the order is gone before your mapped type
// sees it. Ask for a tuple, either on the type parameter or in the type of `values`.
export function all<Values extends readonly unknown[]>(
  values: Values,
): Promise<{ -readonly [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
