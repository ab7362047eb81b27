// Gives the callback and the result aliases of their own, and hands the callback only string keys.
type Change<Source, Result> = (value: Source[keyof Source], key: Extract<keyof Source, string>) => Result
type Filled<Source, Value> = { [Key in keyof Source as Key]: Value }

export const mapValues = <Source extends object, Result>(
  source: Source,
  change: Change<Source, Result>,
): Filled<Source, Result> => {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
