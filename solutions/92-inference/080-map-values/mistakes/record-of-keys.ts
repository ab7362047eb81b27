// The names of the keys survive, but `readonly` and `?` do not: `Record` sees only a union of names. Map
// over the object's own type.
export function mapValues<Source extends object, Result>(
  source: Source,
  change: (value: Source[keyof Source], key: keyof Source) => Result,
): Record<keyof Source, Result> {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
