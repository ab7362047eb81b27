// A tuple anywhere in the constraint, even `[]`, makes the compiler infer tuples.
export function all<Values extends readonly unknown[] | []>(
  values: Values,
): Promise<{ -readonly [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
