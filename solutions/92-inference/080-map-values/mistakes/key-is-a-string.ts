// The callback is told only that the key is a `string`, so it cannot use it to look anything up. Derive
// that parameter from the object too.
export function mapValues<Source extends object, Result>(
  source: Source,
  change: (value: Source[keyof Source], key: string) => Result,
): { [Key in keyof Source]: Result } {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
