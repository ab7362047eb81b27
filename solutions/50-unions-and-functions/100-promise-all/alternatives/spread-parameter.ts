// A parameter of `[...Values]` makes the compiler infer a tuple, with no `const` type parameter.
export function all<Values extends unknown[]>(
  values: readonly [...Values],
): Promise<{ [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
