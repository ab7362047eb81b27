type Results<Values> = { -readonly [Index in keyof Values]: Awaited<Values[Index]> }

export function all<const Values extends readonly unknown[]>(values: Values): Promise<Results<Values>> {
  return Promise.all(values) as never
}
