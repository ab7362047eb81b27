// Captures the callback itself, and reads its result with `ReturnType`.
export function mapValues<
  Source extends object,
  Change extends (value: Source[keyof Source], key: keyof Source) => any,
>(
  source: Source,
  change: Change,
): { [Key in keyof Source]: ReturnType<Change> } {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
