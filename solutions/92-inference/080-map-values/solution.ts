export function mapValues<Source extends object, Result>(
  source: Source,
  change: (value: Source[keyof Source], key: keyof Source) => Result,
): { [Key in keyof Source]: Result } {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
