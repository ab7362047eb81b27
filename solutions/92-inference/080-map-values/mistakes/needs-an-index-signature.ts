// An object of an interface type is refused, because an interface has no implicit index signature.
// Loosen the constraint to anything that is not a primitive.
export function mapValues<Source extends Record<string, unknown>, Result>(
  source: Source,
  change: (value: Source[keyof Source], key: keyof Source) => Result,
): { [Key in keyof Source]: Result } {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
