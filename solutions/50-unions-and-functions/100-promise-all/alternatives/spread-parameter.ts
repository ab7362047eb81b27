export function all<Values extends unknown[]>(
  values: readonly [...Values],
): Promise<{ [Index in keyof Values]: Awaited<Values[Index]> }> {
  return Promise.all(values) as never
}
